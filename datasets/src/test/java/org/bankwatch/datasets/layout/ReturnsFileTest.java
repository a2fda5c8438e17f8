package org.bankwatch.datasets.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnsFileTest {
  @TempDir Path folder;
  private final Notes notes = new Notes();

  private Optional<double[]> read(String text) throws IOException {
    return ReturnsFile.read(
        Files.writeString(folder.resolve("r.csv"), text.replace('/', '\n').replace('~', '\t')),
        Hints.NONE,
        notes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.02/-0.01/0.005",
        "\uFEFFx/0.02/-0.01/0.005",
        "Daily returns/0,02/-0,01/0,005",
        "2%/-1%/0.5%",
        "2e-02/-1e-02/5e-03",
        "\"\",\"x\"/\"1\",0.02/\"2\",-0.01/\"3\",0.005",
        "\"\";\"x\"/\"1\";0,02/\"2\";-0,01/\"3\";0,005",
        "\"x\"/\"1\" 0.02/\"2\" -0.01/\"3\" 0.005",
        ",0/0,0.02/1,-0.01/2,0.005",
        "Date,Adj Close/2020-01-02,/2020-01-03,0.02/2020-01-06,-0.01/2020-01-07,0.005",
        "Ticker,JPM/Date,/2020-01-03,0.02/2020-01-06,-0.01/2020-01-07,0.005",
        "\"Index\" \"daily.returns\"/2020-01-03 0.02/2020-01-06 -0.01/2020-01-07 0.005",
        "date~return~volume/15.01.2020~0.005~9/14.01.2020~-0.01~8/13.01.2020~0.02~7",
        "PERMNO,date,RET/90001,20200102,C/90001,20200103,0.02/90001,20200106,-0.01/90001,20200107,-99.0/90001,20200108,0.005"
      })
  void readsReturnsHoweverTheyWereSaved(String text) throws IOException {
    assertThat(read(text)).contains(new double[] {0.02, -0.01, 0.005});
  }

  @Test
  void losesNoDigitInAnyEncoding() throws IOException {
    double[] returns = new Random(1).doubles(150, -1, 1).toArray();
    String text =
        Arrays.stream(returns).mapToObj(String::valueOf).collect(Collectors.joining("\r\n"));
    Path file = Files.writeString(folder.resolve("r.txt"), text, StandardCharsets.UTF_16);
    assertThat(ReturnsFile.read(file, Hints.NONE, notes)).contains(returns);
  }

  @ParameterizedTest
  @ValueSource(strings = {"return/0.1/NA/-0.2", "return/0.1//-0.2"})
  void tellsOfAMissingReturn(String text) throws IOException {
    assertThat(read(text)).contains(new double[] {0.1, -0.2});
    assertThat(notes.all()).singleElement().asString().contains("r.csv line 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,close,return/2020-01-02,5,0.1",
        "My prices/date,close/2020-01-02,5.5",
        "Date,A,B/2020-01-02,5.5,6.5",
        "date,PRC/20200102,5.5/20200103,-5.6/20200106,5.7",
        "PERMNO,date,RET/1,20200102,0.1/2,20200102,-0.2"
      })
  void leavesPricesAndPanelsToTheDatasetReader(String text) throws IOException {
    assertThat(read(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "return/0.1/about 1/-0.2|line 3: 'about 1' is not a number",
        "date,return/2020-01-03,0.1/2020-01-06,-0.1/2020-01-02,0.1|line 4: 2020-01-02 follows 2020-01-06",
        "date,return/2020-01-03,-0,1|line 2: expected 2 cells and found 3",
        "12.5/12.7/12.6|look like prices",
        "date,A,B/2020-01-02,0.1,-0.1/2020-01-03,-0.2,0.3|--column return="
      })
  void refusesAFaultyFileWithItsLineAndCause(String text, String cause) {
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("r.csv line ", cause);
  }
}
