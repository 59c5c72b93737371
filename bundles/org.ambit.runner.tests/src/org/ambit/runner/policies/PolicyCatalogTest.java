package org.ambit.runner.policies;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyCatalogTest {
  private static final String TUNABLE =
      """
      <policy id='tunable' name='Tunable' class='x.Y'>
        <parameter name='q' type='number' default='0.30' min='0' max='1'/>
        <parameter name='delta' type='number' default='infinity' min='0'/>
        <parameter name='steps' type='integer' default='5' min='1'/>
        <parameter name='mode' type='choice' choices='real, destination' default='real'/>
        <parameter name='fast' type='boolean' default='true'/>
        <parameter name='list' type='text'/>
        <parameter name='r' type='number' default='auto' min='0'/>
        <parameter name='limits' type='numbers' default='1' min='0'/>
      </policy>
      """;

  private static PolicyCatalog declare(String policies) {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    String xml =
        "<plugin><extension-point id='dispatch' name='d'/><extension-point id='redeployment'"
            + " name='r'/><extension point='org.ambit.policy.dispatch'>"
            + policies
            + "</extension><extension point='org.ambit.policy.redeployment'><policy id='home'"
            + " name='Home' class='x.H'/></extension></plugin>";
    registry.addContribution(
        new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
        ContributorFactorySimple.createContributor("org.ambit.policy"),
        false,
        null,
        null,
        null);
    return RegistryPolicies.read(registry).catalog();
  }

  @Test
  void givenValuesReplaceTheDeclaredDefaults() {
    PolicyPair pair = declare(TUNABLE).parse("tunable:steps=1e+2,MODE=Destination,list=a,b");
    ConfiguredPolicy policy = pair.dispatch();
    assertEquals(
        List.of(0.3, Double.POSITIVE_INFINITY, 100, "destination", true, "a,b"),
        List.of(
            policy.number("q"),
            policy.number("delta"),
            policy.integer("steps"),
            policy.text("mode"),
            policy.flag("fast"),
            policy.text("list")));
    assertEquals("home", pair.redeployment().label());
    assertThrows(IllegalArgumentException.class, () -> policy.flag("q"));
  }

  @Test
  void numbersMayBeSeveralOrLeftToThePolicy() {
    ConfiguredPolicy policy = declare(TUNABLE).parse("tunable:limits=3, inf,q=1").dispatch();
    assertArrayEquals(new double[] {3, Double.POSITIVE_INFINITY}, policy.numbers("limits"));
    assertEquals(OptionalDouble.empty(), policy.optionalNumber("r"));
    assertEquals(
        OptionalDouble.of(2), declare(TUNABLE).parse("tunable:r=2").dispatch().optionalNumber("r"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tunable:q=2       | a number from 0 up to 1
          tunable:steps=1.5 | a whole number from 1
          tunable:mode=x    | one of real, destination
          tunable:q=auto    | a number from 0 up to 1
          tunable:r=x       | a number from 0, or auto
          tunable:limits=1, | separated by commas
          tunable:z=1       | Use q, delta
          tunable:q=0,q=1   | given twice
          tunable+hom       | no redeployment policy "hom"
          home              | write the dispatch policy first
          """)
  void badPolicyIsRefusedWithWhatIsAllowed(String text, String remedy) {
    assertRefused(() -> declare(TUNABLE).parse(text), text, remedy);
  }

  @Test
  void faultyDeclarationsAreReportedAndSpareTheRest() {
    PolicyCatalog catalog =
        declare(
            TUNABLE
                + TUNABLE
                + "<policy id='a+b' name='n' class='c'/><policy id='c' name='n'/><policy id='d'"
                + " name='n' class='c'><parameter name='p' type='integer' default='x'/></policy>");
    assertEquals(
        List.of("tunable"),
        catalog.of(PolicyKind.DISPATCH).stream().map(PolicyDescriptor::id).toList());
    assertMentions(
        catalog.problems().toString(),
        "already has the id",
        "\"a+b\"",
        "lacks the attribute class",
        "default of p");
  }
}
