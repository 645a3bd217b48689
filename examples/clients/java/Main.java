import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import shaftcalc.ApiClient;
import shaftcalc.ApiException;
import shaftcalc.api.LoadCasesApi;
import shaftcalc.api.ShaftsApi;
import shaftcalc.model.*;

/** Calls a load case, two shaft checks and a report through the generated client, and reads a typed refusal. */
public class Main {
  static Length millimetres(double value) {
    return new Length().value(value).unit(LengthUnit.MM);
  }

  static Force kilonewtons(double value) {
    return new Force().value(value).unit(ForceUnit.KN);
  }

  static ShaftCheckRequest checkRequest(double loadPosition) {
    Shaft shaft = new Shaft()
        .material(new Material().name("AISI 1045 CD"))
        .addSegmentsItem(new Segment().length(millimetres(500)).diameter(millimetres(25)))
        .addSupportsItem(new Support().position(millimetres(0)))
        .addSupportsItem(new Support().position(millimetres(500)))
        .addForcesItem(new PointForce().position(millimetres(loadPosition)).y(kilonewtons(-1)));
    return new ShaftCheckRequest()
        .shaft(shaft)
        .limits(new DesignLimits().maxDeflection(millimetres(0.5)))
        .theory(Theory.EULER_BERNOULLI)
        .selfWeight(false);
  }

  public static void main(String[] arguments) throws Exception {
    Locale.setDefault(Locale.ROOT);
    ApiClient client = new ApiClient();
    client.updateBaseUri(arguments[0]);

    PointLoadDeflectionRequest beam = new PointLoadDeflectionRequest()
        .load(kilonewtons(1))
        .length(millimetres(500))
        .material(new Material().name("steel"))
        .section(new Section().diameter(millimetres(25)));
    Quantity deflection = new LoadCasesApi(client).simplySupportedCenterLoadDeflection(beam).getResults().getDeflection();
    System.out.printf("deflection %.3f %s%n", deflection.getValue(), deflection.getUnit());

    ShaftsApi shafts = new ShaftsApi(client);
    ShaftCheckResults verdict = shafts.shaftCheck(checkRequest(250)).getResults();
    System.out.printf("%s at utilization %.3f%n", verdict.getVerdict(), verdict.getUtilization());

    try {
      shafts.shaftCheck(checkRequest(600));
    } catch (ApiException refusal) {
      Problem problem = client.getObjectMapper().readValue(refusal.getResponseBody(), Problem.class);
      Fault fault = problem.getErrors().get(0);
      System.out.printf("%d %s at %s%n", problem.getStatus(), fault.getCode(), fault.getPointer());
    }

    // Every option is left to the server, so the shaft's own weight counts.
    Shaft slender = new Shaft()
        .material(new Material().name("steel"))
        .addSegmentsItem(new Segment().length(millimetres(1500)).diameter(millimetres(25)))
        .addSupportsItem(new Support().position(millimetres(0)))
        .addSupportsItem(new Support().position(millimetres(1500)))
        .addForcesItem(new PointForce().position(millimetres(750)).y(kilonewtons(-0.02)));
    DesignLimits limits = new DesignLimits().maxDeflection(millimetres(0.5));
    ShaftCheckResults plain = shafts.shaftCheck(new ShaftCheckRequest().shaft(slender).limits(limits)).getResults();
    System.out.printf("by default %d checks, utilization %.9f%n", plain.getChecks().size(), plain.getUtilization());

    Path report = shafts.shaftReport(new ShaftReportRequest().shaft(slender)).toPath();
    System.out.printf("report %s%n", Files.readAllLines(report).get(0));
    Files.delete(report);
  }
}
