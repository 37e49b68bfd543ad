using Gsa.Gen.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Gsa.Gen.CodeFixes;

/// <summary>The edits behind the fixes. Each leaves the layout and comments around it as they were.</summary>
internal static class SyntaxEdits
{
    public static SyntaxNode Apply(SyntaxNode root, TextSpan span, Fix fix)
    {
        SyntaxNode node = root.FindNode(span, getInnermostNodeForTie: true);
        return fix.Kind switch
        {
            FixKind.AddPartial => AddPartial(root, node.FirstAncestorOrSelf<TypeDeclarationSyntax>()!),
            FixKind.RemoveModifier => Delete(root, TextSpan.FromBounds(span.Start, root.FindToken(span.Start).FullSpan.End)),
            FixKind.RemoveAttribute => RemoveAttribute(root, node.FirstAncestorOrSelf<AttributeSyntax>()!),
            FixKind.AddArgument => AddArgument(root, node.FirstAncestorOrSelf<AttributeSyntax>()!, fix.Text),
            FixKind.RemoveArgument => RemoveArgument(root, node.FirstAncestorOrSelf<AttributeArgumentSyntax>()!),
            FixKind.SwapArguments => Swap(root, node.FirstAncestorOrSelf<AttributeArgumentListSyntax>()!.Arguments),
            FixKind.SetAttribute => SetAttribute(root, node.FirstAncestorOrSelf<AttributeSyntax>()!, fix.Text),
            _ => Replace(root, span, fix.Text),
        };
    }

    private static SyntaxNode AddPartial(SyntaxNode root, TypeDeclarationSyntax type) =>
        Replace(root, new TextSpan(type.Keyword.SpanStart, 0), "partial ");

    private static SyntaxNode RemoveAttribute(SyntaxNode root, AttributeSyntax attribute)
    {
        var list = (AttributeListSyntax)attribute.Parent!;
        if (list.Attributes.Count > 1)
        {
            return Delete(root, WithSeparator(list.Attributes, attribute));
        }

        TextLine line = root.SyntaxTree.GetText().Lines.GetLineFromPosition(list.SpanStart);
        bool isAlone = line.ToString().Trim() == list.ToString();
        int spaces = list.GetTrailingTrivia()
            .TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia))
            .Sum(trivia => trivia.Span.Length);
        return Delete(root, isAlone ? line.SpanIncludingLineBreak : new TextSpan(list.SpanStart, list.Span.Length + spaces));
    }

    private static SyntaxNode AddArgument(SyntaxNode root, AttributeSyntax attribute, string text) =>
        attribute.ArgumentList switch
        {
            null => Replace(root, new TextSpan(attribute.Span.End, 0), $"({text})"),
            { Arguments.Count: 0 } list => Replace(root, new TextSpan(list.CloseParenToken.SpanStart, 0), text),
            var list => Replace(root, new TextSpan(list.Arguments.Last().Span.End, 0), ", " + text),
        };

    private static SyntaxNode RemoveArgument(SyntaxNode root, AttributeArgumentSyntax argument)
    {
        var list = (AttributeArgumentListSyntax)argument.Parent!;
        return Delete(root, list.Arguments.Count > 1 ? WithSeparator(list.Arguments, argument) : list.Span);
    }

    private static SyntaxNode Swap(SyntaxNode root, SeparatedSyntaxList<AttributeArgumentSyntax> arguments)
    {
        ExpressionSyntax first = arguments[0].Expression, second = arguments[1].Expression;
        return root.ReplaceNodes([first, second], (old, _) => (old == first ? second : first).WithTriviaFrom(old));
    }

    /// <summary>Rewrites the attribute at the diagnostic if it is the one named, and otherwise adds that one after it.</summary>
    private static SyntaxNode SetAttribute(SyntaxNode root, AttributeSyntax attribute, string text)
    {
        string name = text.Substring(0, text.IndexOf('(')), written = attribute.Name.GetLastToken().ValueText;
        return written == name || written == name + "Attribute"
            ? Replace(root, TextSpan.FromBounds(attribute.Name.Span.End, attribute.Span.End), text.Substring(name.Length))
            : Replace(root, new TextSpan(attribute.Span.End, 0), ", " + text);
    }

    private static TextSpan WithSeparator<TNode>(SeparatedSyntaxList<TNode> list, TNode item)
        where TNode : SyntaxNode => list.IndexOf(item) is > 0 and int index
        ? TextSpan.FromBounds(list[index - 1].Span.End, item.Span.End)
        : TextSpan.FromBounds(item.SpanStart, list[1].SpanStart);

    private static SyntaxNode Delete(SyntaxNode root, TextSpan span) => Replace(root, span, "");

    private static SyntaxNode Replace(SyntaxNode root, TextSpan span, string text) =>
        root.SyntaxTree.WithChangedText(root.SyntaxTree.GetText().Replace(span, text)).GetRoot();
}
