[DiscriminatedUnion]
public partial record Animal
{
    partial record Fish;

    [DiscriminatedUnion]
    partial record Pet
    {
        partial record Cat(int Lives);
    }
}
