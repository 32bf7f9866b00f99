using System.ComponentModel;
using System.Globalization;
using Venum.Shapes;

namespace Venum.Text;

/// <summary>Converts venums and sets from text, which is how configuration and MVC bind them.</summary>
internal sealed class VenumTypeConverter(Type type) : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        (value, TypeShape.Of(type)) switch
        {
            // A form's "choose one" option.
            ("", VenumShape) => null,
            (string text, VenumShape venum) => venum.Parse(text),
            (string text, SetShape set) => set.Parse(text),
            _ => base.ConvertFrom(context, culture, value),
        };

    // A venum may override ToString, and only its name is sure to read back.
    public override object? ConvertTo(ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType) =>
        destinationType == typeof(string) && type.IsInstanceOfType(value) && TypeShape.Of(type) is VenumShape venum
            ? venum.Keys?.Texts[venum.CaseOf(value).Index] ?? venum.CaseOf(value).Name
            : base.ConvertTo(context, culture, value, destinationType);
}
