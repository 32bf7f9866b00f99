namespace Venum.Collections;

/// <summary>A node of an immutable AVL tree. Its height is logarithmic, so recursion is safe.</summary>
[DiscriminatedUnion]
internal partial record TreeNode<T>(int Height)
{
    partial record Leaf() : TreeNode<T>(0);

    partial record Branch(TreeNode<T> Left, T Value, TreeNode<T> Right) : TreeNode<T>(Math.Max(Left.Height, Right.Height) + 1);

    /// <summary>Adds the value after all that equal it.</summary>
    public TreeNode<T> Insert(T value, IComparer<T> comparer) => this switch
    {
        Leaf => new Branch(this, value, this),
        Branch(var left, var own, var right) => comparer.Compare(value, own) < 0
            ? Balance(left.Insert(value, comparer), own, right)
            : Balance(left, own, right.Insert(value, comparer)),
    };

    /// <summary>Removes the first value that equals this one; null if there is none.</summary>
    public TreeNode<T>? Remove(T value, IComparer<T> comparer)
    {
        if (this is not Branch(var left, var own, var right))
        {
            return null;
        }

        var order = comparer.Compare(value, own);
        if (order > 0)
        {
            return right.Remove(value, comparer) is { } newRight ? Balance(left, own, newRight) : null;
        }

        if (left.Remove(value, comparer) is { } newLeft)
        {
            return Balance(newLeft, own, right);
        }

        if (order < 0)
        {
            return null;
        }

        if (right is not Branch successors)
        {
            return left;
        }

        var rest = WithoutFirst(successors, out var successor);
        return Balance(left, successor, rest);
    }

    private static TreeNode<T> WithoutFirst(Branch branch, out T first)
    {
        if (branch.Left is Branch left)
        {
            return Balance(WithoutFirst(left, out first), branch.Value, branch.Right);
        }

        first = branch.Value;
        return branch.Right;
    }

    private static Branch Balance(TreeNode<T> left, T value, TreeNode<T> right)
    {
        if (left.Height > right.Height + 1 && left is Branch(var outerLeft, var leftValue, var innerLeft))
        {
            return innerLeft is Branch middle && middle.Height > outerLeft.Height
                ? new Branch(new Branch(outerLeft, leftValue, middle.Left), middle.Value, new Branch(middle.Right, value, right))
                : new Branch(outerLeft, leftValue, new Branch(innerLeft, value, right));
        }

        if (right.Height > left.Height + 1 && right is Branch(var innerRight, var rightValue, var outerRight))
        {
            return innerRight is Branch middle && middle.Height > outerRight.Height
                ? new Branch(new Branch(left, value, middle.Left), middle.Value, new Branch(middle.Right, rightValue, outerRight))
                : new Branch(new Branch(left, value, innerRight), rightValue, outerRight);
        }

        return new Branch(left, value, right);
    }
}
