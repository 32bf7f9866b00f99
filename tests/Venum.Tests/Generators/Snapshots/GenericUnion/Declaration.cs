[DiscriminatedUnion]
public partial record Chain<T>
    where T : notnull
{
    partial record Link(T Head, Chain<T> Tail);
    partial record End;
}
