using System.ComponentModel;
using System.Globalization;
using Venum.CompilerServices;
using Venum.Descriptions;

namespace Venum.Text;

/// <summary>Converts venums and sets from text, which is how configuration and MVC bind them.</summary>
internal sealed class VenumTypeConverter(Type type) : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text && Description.Find(type) is ITextDescription description
            ? description.Parse(text)
            : base.ConvertFrom(context, culture, value);

    // A venum may override ToString, and only its name reads back.
    public override object? ConvertTo(ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType) =>
        destinationType == typeof(string) && type.IsInstanceOfType(value) && Description.Find(type) is VenumDescription venum
            ? venum.Names.Members[venum.OrdinalOf(value)].Name
            : base.ConvertTo(context, culture, value, destinationType);
}
