using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gsa.Gen.Generators.Vectorizing;

/// <summary>Finds the token that stands for a piece of code in a diagnostic.</summary>
internal static class Tokens
{
    public static Location Of(SyntaxNode node) => Token(node).GetLocation();

    /// <summary>The start of the token, on one line, since it also goes into a comment.</summary>
    public static string Text(SyntaxNode node) =>
        new([.. Token(node).Text.TakeWhile(letter => !SyntaxFacts.IsNewLine(letter) && !char.IsControl(letter)).Take(60)]);

    private static SyntaxToken Token(SyntaxNode node) => node switch
    {
        InvocationExpressionSyntax call => Token(call.Expression),
        MemberAccessExpressionSyntax member => member.Name.Identifier,
        ElementAccessExpressionSyntax element => Token(element.Expression),
        ParenthesizedExpressionSyntax inner => Token(inner.Expression),
        ArgumentSyntax argument => Token(argument.Expression),
        ExpressionStatementSyntax statement => Token(statement.Expression),
        BinaryExpressionSyntax binary => binary.OperatorToken,
        AssignmentExpressionSyntax assignment => assignment.OperatorToken,
        ConditionalAccessExpressionSyntax access => access.OperatorToken,
        RangeExpressionSyntax range => range.OperatorToken,
        WithExpressionSyntax with => with.WithKeyword,
        LambdaExpressionSyntax lambda => lambda.ArrowToken,
        MethodDeclarationSyntax method => method.Identifier,
        ParameterSyntax parameter => parameter.Identifier,
        _ => node.GetFirstToken(),
    };
}
