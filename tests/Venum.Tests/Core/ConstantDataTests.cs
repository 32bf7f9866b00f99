using System.Reflection;
using AutoFixture;
using Mapster;
using Microsoft.Extensions.Configuration;

namespace Venum.Tests.Core;

/// <summary>A constant is shared by the whole process, so nothing may change it.</summary>
public partial class ConstantDataTests
{
    [Fact]
    public void Its_data_has_no_setter() => typeof(Status).GetProperty("Code").SetMethod.ShouldBeNull();

    [Fact]
    public void AutoFixture_leaves_it_alone()
    {
        new Fixture().Create<Order>().Status.ShouldNotBeNull();
        Status.Values.Select(status => status.Code).ShouldBe([1, 2]);
    }

    [Fact]
    public void The_configuration_binder_leaves_it_alone() =>
        new ConfigurationBuilder().AddInMemoryCollection([new("Status:Code", "9")]).Build().Get<Order>().Status.Code.ShouldBe(1);

    [Fact]
    public void Mapster_copies_an_object_that_holds_one() =>
        new Order { Status = Status.Paid.Instance }.Adapt(new Order()).Status.ShouldBeSameAs(Status.Paid.Instance);

    [Fact]
    public void Its_own_constructor_may_assign_it() => Tuned.High.Instance.Level.ShouldBe(11);

    [Fact]
    public void An_accessor_that_a_constructor_needs_refuses_another_value()
    {
        var setter = typeof(Tuned).GetProperty("Level").SetMethod;
        void Set(int level) => setter.Invoke(Tuned.High.Instance, BindingFlags.DoNotWrapExceptions, null, [level], null);

        Set(11);
        Should.Throw<InvalidOperationException>(() => Set(3))
            .Message.ShouldStartWith("The Level of the constant Tuned.High cannot change.");
        Tuned.High.Instance.Level.ShouldBe(11);
    }

    [Theory]
    [InlineData(
        """
        [Venum(PrivateConstructors = false)]
        partial record V(int X)
        {
            partial record A() : V(1);
        }
        """,
        "new V.A { X = 2 }.X + V.A.Instance.X",
        "3")]
    [InlineData(
        """
        interface IHas { int X { get; init; } }
        [Venum] partial record V(int X) { partial record A() : V(1), IHas; }
        """,
        "V.A.Instance.X",
        "1")]
    [InlineData(
        """
        [Venum]
        partial record V(int X)
        {
            int Y { init => X = value; }
            V() : this(0) => Y = 4;
            partial record A;
        }
        """,
        "V.A.Instance.X",
        "4")]
    [InlineData(
        """
        [Venum]
        partial record V(int Count, params int[] @class)
        {
            partial record A() : V(1, 2, 3);
        }
        """,
        "V.A.Instance is (1, [2, 3])",
        "True")]
    [InlineData(
        """
        [Venum]
        partial record V(string? X)
        {
            public string Y { get; } = X ??= "y";
            partial record A() : V(X: null);
        }
        """,
        "V.A.Instance.X + V.A.Instance.Y",
        "y")]
    [InlineData(
        """
        file class K { public const string S = ""; }
        [Venum] partial record V([property: System.Obsolete(K.S)] int X) { partial record A() : V(1); }
        """,
        "V.A.Instance",
        "A")]
    [InlineData(
        """
        namespace N
        {
            using L = System.String;
            namespace M.O
            {
                using L = System.ObsoleteAttribute;
                [Venum] partial record V([property: L] int X) { partial record A() : V(1); }
            }
        }
        """,
        "N.M.O.V.A.Instance",
        "A")]
    [InlineData(
        """
        namespace N.In { class K : System.Attribute; }
        namespace N
        {
            using In;
            namespace M
            {
                namespace In { class Other; }
                [Venum] partial record V([property: K] int X) { partial record A() : V(1); }
            }
        }
        """,
        "N.M.V.A.Instance",
        "A")]
    public void Code_that_sets_or_reads_its_data_compiles(string declaration, string expression, string expected) => UserCode
        .Compile($$"""{{declaration}} public static class Program { public static object Run() => $"{({{expression}})}"; }""")
        .ShouldBeClean().Run().ShouldBe(expected);

    [Fact]
    public void An_interface_that_another_generator_completes_gets_its_accessor() => new UserCode(
        ["partial interface IHas; [Venum] partial record V(int X) : IHas { partial record A() : V(1); }"],
        emitted: "partial interface IHas { int X { get; init; } }").ShouldBeClean();

    [Fact]
    public void A_constructor_that_only_reads_its_data_gives_it_no_setter() => UserCode.Compile("""
        [Venum] partial record V(int X) { partial record A { public int Y { get; } public A() : base(1) => Y = X; } }
        public static class Program { public static object Run() => typeof(V).GetProperty("X")!.CanWrite; }
        """).Run().ShouldBe(false);

    [Fact]
    public void Mapster_can_be_told_to_copy_the_reference()
    {
        var config = new TypeAdapterConfig();
        config.NewConfig<Tuned, Tuned>().MapWith(tuned => tuned);
        new List<Tuned> { Tuned.High.Instance }.Adapt<Tuned[]>(config).Single().ShouldBeSameAs(Tuned.High.Instance);
    }

    [Fact]
    public void Data_that_is_declared_without_annotations_gets_none() => UserCode.Compile("""
        #nullable disable
        [Venum] partial record V(System.Collections.Generic.List<string> X) { partial record A() : V(X: []); }
        #nullable enable
        class C { void M() => V.A.Instance.X.Add(null); }
        """).ShouldBeClean();

    [Theory]
    [InlineData("")]
    [InlineData("PrivateConstructors = false")]
    public void Attributes_of_a_parameter_reach_its_property_and_its_field(string options) => UserCode.Compile($$"""
        using System.Reflection;
        namespace Shop
        {
            using Label = System.ComponentModel.DescriptionAttribute;
            [Venum({{options}})]
            partial record V([property: Label("a\"b" /* c */ + V.Names.A), VenumKey] [field: Label(nameof(X))] int X)
            {
                partial record A() : V(1);
            }
        }
        public static class Program
        {
            static string Text(MemberInfo member) => member.GetCustomAttribute<System.ComponentModel.DescriptionAttribute>()!.Description;
            static FieldInfo Field => typeof(Shop.V).GetFields(BindingFlags.NonPublic | BindingFlags.Instance)[0];
            public static object Run() => Text(typeof(Shop.V).GetProperty("X")!) + Text(Field) + Shop.V.FromX(1);
        }
        """).ShouldBeClean().Run().ShouldBe("a\"bAXA");

    [Fact]
    public void A_hand_written_setter_gets_a_suggestion() => UserCode.Compile("""
        [Venum] partial record V(int Guarded)
        {
            public int Set { get; set; }
            public int Private { get; private set; }
            partial record A() : V(1) { public int Init { get; init; } public int Field; }
        }
        """).Analyze().Where(found => found.Id == "VENUM027").Select(found => UserCode.Message(found).Split('\'')[1])
        .ShouldBe(["Set", "Init", "Field"], ignoreOrder: true);

    [Venum]
    public partial record Status(int Code)
    {
        partial record Open() : Status(1);
        partial record Paid() : Status(2);
    }

    [Venum]
    public partial record Tuned(int Level)
    {
        partial record High
        {
            public High()
                : base(10) => Level++;
        }
    }

    public class Order
    {
        public Status Status { get; set; } = Status.Open.Instance;
    }
}
