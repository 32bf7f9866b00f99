namespace Venum.Tests.Others;

/// <summary>A user's object with one of Venum's values in it.</summary>
public sealed record Box<T>
{
    public T Value { get; set; }
}

internal static class Box
{
    public static Box<T> Of<T>(T value) => new() { Value = value };

    public static object Of(object value, Type type)
    {
        var box = Activator.CreateInstance(typeof(Box<>).MakeGenericType(type));
        box.GetType().GetProperty(nameof(Box<int>.Value)).SetValue(box, value);
        return box;
    }
}
