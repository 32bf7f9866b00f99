using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Venum.CompilerServices;

/// <summary>For generated code: says that a type has a static <c>__Describe</c> method, and keeps that method from being trimmed.</summary>
/// <param name="type">The type that carries the attribute.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
#pragma warning disable CS9113 // Only the trimmer reads the parameter.
public sealed class DescribedAttribute([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.NonPublicMethods)] Type type) : Attribute;
#pragma warning restore CS9113
