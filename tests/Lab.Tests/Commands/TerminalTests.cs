using Gsa.Gen.Lab.Commands;
using Spectre.Console;

namespace Gsa.Gen.Tests;

public class TerminalTests
{
    [Fact]
    public void No_width_breaks_a_name_or_a_number()
    {
        string[] row = ["HPSO-GSA", "3.5853659E-64", "-1775.4775", "15 of 15", "[Psogsa, ExponentialGravity(G0 = 100)]"];
        for (int width = 30; width <= 120; width++)
        {
            using var text = new StringWriter();
            IAnsiConsole console = Terminal.Over(text, isRedirected: true);
            console.Profile.Width = width;

            new Terminal(console, console).Table(["Algorithm", "Median", "Best", "Feasible", "Attributes"], [row]);

            Assert.All(row.SelectMany(cell => cell.Split(' ')), word => Assert.Contains(word, text.ToString()));
            Assert.All(text.ToString().Split(Environment.NewLine), line => Assert.InRange(line.Length, 0, width));
        }
    }
}
