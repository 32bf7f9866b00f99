using Newtonsoft.Json;
using Venum.Unions;

namespace Venum.Tests.NewtonsoftJson;

public class NativeUnionTests
{
    private static readonly JsonSerializerSettings Settings = new JsonSerializerSettings().AddVenum();

    // This is what C# 15 makes of a union declaration.
    private static readonly Type Union = UserCode.Compile("""
        [System.Runtime.CompilerServices.Union]
        public struct Signal
        {
            public Signal(int value) => Value = value;
            public Signal(string value) => Value = value;
            public object Value { get; }
        }

        namespace System.Runtime.CompilerServices { sealed class UnionAttribute : Attribute; }
        """).Load().GetType("Signal");

    [Fact]
    public void Reading_a_CSharp_15_union_is_refused_since_its_value_would_be_lost() =>
        Should.Throw<JsonSerializationException>(
                () => JsonConvert.DeserializeObject("""{"Value":5}""", typeof(Optional<>).MakeGenericType(Union), Settings))
            .Message.ShouldContain("Use a Variant");

    [Fact]
    public void Writing_one_is_left_to_the_serializer() =>
        JsonConvert.SerializeObject(Activator.CreateInstance(Union, 5), Settings).ShouldBe("""{"Value":5}""");
}
