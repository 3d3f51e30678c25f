package hors.tests.compatibility;

import static hors.tests.compatibility.JsonContract.assertKeeps;
import static hors.tests.compatibility.JsonContract.list;
import static hors.tests.compatibility.JsonContract.string;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The ids of release 0.1.0 of the extension, which users' settings and key bindings name. */
class ExtensionCompatibilityTest {
  private JsonElement manifest;
  private JsonObject contributes;

  @BeforeEach
  void readManifest() throws IOException {
    manifest =
        JsonParser.parseString(
            Files.readString(ReleasedFiles.ROOT.resolve("vscode-extension/package.json")));
    contributes = manifest.getAsJsonObject().getAsJsonObject("contributes");
  }

  @Test
  void theExtensionAndItsLanguagesKeepTheirIds() {
    assertKeeps(manifest, "{publisher: hors-workbench, name: hors-workbench}");
    assertThat(list(contributes, "languages"))
        .map(language -> string(language, "id"))
        .contains("hors", "hors-pda", "hors-infsat");
    assertKeeps(contributes, "{languages: [{extensions: [.hrs, .hors]}, {extensions: [.pda]}]}");
  }

  @Test
  void theCommandsStay() {
    assertThat(list(contributes, "commands"))
        .map(command -> string(command, "command"))
        .contains(
            "hors.convertToPda",
            "hors.convertToCpda",
            "hors.rewriteAsSafe",
            "hors.convertToScheme",
            "hors.showTree",
            "hors.showGraph",
            "hors.showStepper",
            "hors.openExample",
            "hors.restart",
            "hors.showLog");
  }

  @Test
  void theSettingsKeepTheirTypesAndDefaults() {
    // VS Code takes one group of settings or a list of groups.
    JsonElement groups = contributes.get("configuration");
    JsonObject settings = new JsonObject();
    for (JsonElement group : groups.isJsonArray() ? groups.getAsJsonArray() : List.of(groups)) {
      settings.asMap().putAll(group.getAsJsonObject().getAsJsonObject("properties").asMap());
    }
    assertKeeps(
        settings,
        """
        {hors.require:
           {type: string, enum: [typed, incrementally-bound, safe], default: incrementally-bound},
         hors.inlayHints.enabled: {type: boolean, default: true},
         hors.java.home: {type: string, default: ''},
         hors.java.options: {type: array, items: {type: string}},
         hors.trace.server: {type: string, enum: [off, messages, verbose], default: off}}
        """);
  }
}
