using System;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Net.Http;
using System.Threading.Tasks;
using Shaftcalc;

/// <summary>Calls a load case, two shaft checks and a report through the generated client, and reads a typed refusal.</summary>
static class Program
{
    static Length Millimetres(double value) => new Length { Value = value, Unit = LengthUnit.Mm };

    static Force Kilonewtons(double value) => new Force { Value = value, Unit = ForceUnit.KN };

    static Shaft Bar(string material, double length, double loadPosition, double load) => new Shaft
    {
        Material = new Material { Name = material },
        Segments = { new Segment { Length = Millimetres(length), Diameter = Millimetres(25) } },
        Supports = { new Support { Position = Millimetres(0) }, new Support { Position = Millimetres(length) } },
        Forces = new[] { new PointForce { Position = Millimetres(loadPosition), Y = Kilonewtons(-load) } },
    };

    static ShaftCheckRequest CheckRequest(double loadPosition) => new ShaftCheckRequest
    {
        Shaft = Bar("AISI 1045 CD", 500, loadPosition, 1),
        Limits = new DesignLimits { Max_deflection = Millimetres(0.5) },
        Theory = Theory.EulerBernoulli,
        Self_weight = false,
    };

    static async Task Run(Client client)
    {
        var beam = await client.SimplySupportedCenterLoadDeflectionAsync(new PointLoadDeflectionRequest
        {
            Load = Kilonewtons(1),
            Length = Millimetres(500),
            Material = new Material { Name = "steel" },
            Section = new Section { Diameter = Millimetres(25) },
        });
        Console.WriteLine($"deflection {beam.Results.Deflection.Value:F3} {beam.Results.Deflection.Unit}");

        var verdict = (await client.ShaftCheckAsync(CheckRequest(250))).Results;
        Console.WriteLine($"{verdict.Verdict} at utilization {verdict.Utilization:F3}");

        try
        {
            await client.ShaftCheckAsync(CheckRequest(600));
        }
        catch (ApiException<Problem> refusal)
        {
            var fault = refusal.Result.Errors.First();
            Console.WriteLine($"{refusal.Result.Status} {fault.Code} at {fault.Pointer}");
        }

        // Every option is left to the server, so the shaft's own weight counts.
        var slender = Bar("steel", 1500, 750, 0.02);
        var limits = new DesignLimits { Max_deflection = Millimetres(0.5) };
        var plain = (await client.ShaftCheckAsync(new ShaftCheckRequest { Shaft = slender, Limits = limits })).Results;
        Console.WriteLine($"by default {plain.Checks.Count} checks, utilization {plain.Utilization:F9}");

        using (var report = await client.ShaftReportAsync(new ShaftReportRequest { Shaft = slender }))
        {
            Console.WriteLine($"report {new StreamReader(report.Stream).ReadLine()}");
        }
    }

    static void Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        using (var http = new HttpClient())
        {
            Run(new Client(http) { BaseUrl = arguments[0] }).GetAwaiter().GetResult();
        }
    }
}
