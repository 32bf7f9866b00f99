using System.Collections;
using System.Diagnostics;

namespace Venum.Collections;

/// <summary>An immutable, balanced search tree that keeps duplicates, in the order in which they were inserted.</summary>
/// <typeparam name="T">The type of the values.</typeparam>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(CollectionDebugView))]
public sealed class Tree<T> : IReadOnlyCollection<T>
{
    private readonly TreeNode<T> _root;

    /// <summary>Creates an empty tree that orders by a comparer, or by the default one for null.</summary>
    public Tree(IComparer<T>? comparer)
        : this(TreeNode<T>.Leaf.Instance, 0, comparer ?? Comparer<T>.Default)
    {
    }

    private Tree(TreeNode<T> root, int count, IComparer<T> comparer) => (_root, Count, Comparer) = (root, count, comparer);

    /// <summary>The empty tree with the default comparer.</summary>
    public static Tree<T> Empty { get; } = new(null);

    /// <summary>The number of values.</summary>
    public int Count { get; }

    /// <summary>The order of the values.</summary>
    public IComparer<T> Comparer { get; }

    /// <summary>A tree that also has this value.</summary>
    public Tree<T> Insert(T value) => new(_root.Insert(value, Comparer), Count + 1, Comparer);

    /// <summary>A tree without the first value that equals this one; the same tree if there is none.</summary>
    public Tree<T> Remove(T value) => _root.Remove(value, Comparer) is { } root ? new(root, Count - 1, Comparer) : this;

    /// <summary>Whether any value equals this one by the comparer.</summary>
    public bool Contains(T value)
    {
        for (var node = _root; node is TreeNode<T>.Branch branch;)
        {
            var order = Comparer.Compare(value, branch.Value);
            if (order == 0)
            {
                return true;
            }

            node = order < 0 ? branch.Left : branch.Right;
        }

        return false;
    }

    /// <summary>Calls the action for each value, in order.</summary>
    public void Apply(Action<T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var value in this)
        {
            action(value);
        }
    }

    /// <summary>Enumerates the values in order.</summary>
    public IEnumerator<T> GetEnumerator()
    {
        var pending = new Stack<TreeNode<T>.Branch>(_root.Height);
        for (var node = _root; ; node = pending.Pop().Right)
        {
            for (; node is TreeNode<T>.Branch branch; node = branch.Left)
            {
                pending.Push(branch);
            }

            if (pending.Count == 0)
            {
                yield break;
            }

            yield return pending.Peek().Value;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
