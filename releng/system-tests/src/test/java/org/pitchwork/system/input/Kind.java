package org.pitchwork.system.input;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.pitchwork.lab.LabSetup;
import org.pitchwork.system.Product.Result;
import org.pitchwork.system.platform.Commands;

/** A kind of file that users write, a sample with accents, and a command that reads it. */
enum Kind {
  TREE("tree trace {Hüter.xml} --steps 3"),
  RULE_BASE("tree fuzzy {Hüter.fcl} DISTANCE=0.25"),
  SETUP("navigate {Büro.toml} --json --setup {Hüter.toml}"),
  NAVIGATION("navigate {Büro.toml}"),
  SCENARIO("scenario {Torschuß.toml}"),
  SCENES("plan {scènes.jsonl}"),
  PROBLEMS("mpc {problèmes.jsonl}"),
  CASES("tree trace {cas.jsonl}");

  /** All in letters that both windows-1252 and windows-1254 have. */
  private static final Map<String, String> FILES =
      new TreeMap<>(
          Map.of(
              "Hüter.xml",
              """
              <root BTCPP_format="4" main_tree_to_execute="Hüter">
                <include path="alt açma/Öl.xml"/>
                <BehaviorTree ID="Hüter">
                  <Sequence>
                    <Script code="größe := 0.75;
                                  text := 'I' .. größe"/>
                    <Precondition if="text == 'I0.750000'" else="skipped"><SubTree ID="Öl" d="{größe}"/></Precondition>
                  </Sequence>
                </BehaviorTree>
              </root>
              """,
              "alt açma/Öl.xml",
              """
              <root BTCPP_format="4">
                <BehaviorTree ID="Öl">
                  <FuzzySelector rules="../Hüter.fcl" distance="{d}">
                    <Probe name="IDLE" plan="F"/>
                    <Probe name="zügig" plan="RS"/>
                  </FuzzySelector>
                </BehaviorTree>
              </root>
              """,
              "Hüter.fcl",
              """
              function_block Hüter // für
              var_input distance : real; end_var
              var_output pace : real; end_var
              fuzzify distance term nah := ramp 1 0; term fern := triangle 0 1 2.5; end_fuzzify
              defuzzify pace term idle := 0; term zügig := 1.5; end_defuzzify
              ruleblock
                rule 1 : if distance is nah then pace is idle;
                rule 2 : IF DISTANCE IS FERN THEN PACE IS ZÜGIG;
              end_ruleblock
              end_function_block
              """,
              "Hüter.toml",
              "# für\n" + LabSetup.guided().replace("navigation:navigate.xml", "alt açma/Büro.xml"),
              "alt açma/Büro.xml",
              "<root BTCPP_format='4' main_tree_to_execute='Navigate'><!-- für -->\n"
                  + "<include path='navigation:navigate.xml'/></root>\n",
              "Büro.toml",
              """
              start = [0, 0, 0] # für
              goals = [[0.02, 0, 0]]
              [laser]
              beams = 5
              [obstacles."kutü"]
              circle = [1.5, 1, 0.25]
              """,
              "Torschuß.toml",
              """
              description = "Torschuß"
              duration = 0.1
              commands = ["FORCE-START", "PREPARE-KICKOFF BLUE"]
              always = ["BALL WITHIN 0.5 OF 1.5 0"]
              ball.position = [1.25, 0]
              """,
              "scènes.jsonl",
              """
              {"id":"scène","bounds":[-3,-2,3,2],"robot_radius":0.1,"start":[-2,0],"goal":[2,0.5]}
              {"id":"Ii","bounds":[-3,-2,3,2],"robot_radius":0.1,"start":[-2,0],"goal":[9,0]}
              """,
              "problèmes.jsonl",
              """
              {"id":"problème","N":2,"start":[0,0,0],"goal":[1,0.5,0],"circles":[],"params":\
              {"wheel_radius":0.1,"lx":0.15,"ly":0.15,"robot_radius":0.25,"dt":0.2,"u_max":4,\
              "Q":[1,1,1],"R":[1,1,1,1],"Q_terminal":[1,1,1]}}
              """,
              "cas.jsonl",
              """
              {"id":"ça","steps":2,"xml":"<root><BehaviorTree><Probe name='ü' plan='RS'/></BehaviorTree></root>"}
              """));

  private final String command;

  Kind(String command) {
    this.command = command;
  }

  /** Saves every sample into a folder. */
  static void save(Path folder, Charset charset, UnaryOperator<String> change) throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, change.apply(file.getValue()), charset);
    }
  }

  /** Returns the command's arguments for the samples in a folder. */
  Object[] arguments(Path folder) {
    return Arrays.stream(command.split(" "))
        .map(word -> word.startsWith("{") ? folder.resolve(word.replaceAll("[{}]", "")) : word)
        .toArray();
  }

  /** Returns the result, without the folder's name and the time taken. */
  Result run(Path folder) {
    Result result = Commands.run(arguments(folder));
    return new Result(
        result.exit(),
        result.out().replace(folder.toString(), "").replaceAll("\"ms\":[\\d.E-]+", ""),
        result.err().replace(folder.toString(), ""));
  }
}
