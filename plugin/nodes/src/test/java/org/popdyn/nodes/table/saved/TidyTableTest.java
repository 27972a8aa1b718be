package org.popdyn.nodes.table.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.model.ModelFile;
import org.popdyn.nodes.TestRun;
import org.popdyn.nodes.TestTable;
import org.popdyn.nodes.model.MatrixModelNode;
import org.popdyn.nodes.table.CellText;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** Tables whose columns are settled, as KNIME's readers leave them. A slash ends a row. */
class TidyTableTest {
  private final List<String> warnings = new ArrayList<>();

  /** Only a column without any text holds its numbers as such. */
  private record Cells(String id, List<String> cells, TableSpec spec) implements SavedRow {
    @Override
    public String place() {
      return "row " + id;
    }

    @Override
    public int size() {
      return cells.size();
    }

    @Override
    public String text(int column) {
      return CellText.clean(cells.get(column).replace(';', ','));
    }

    @Override
    public double stored(int column) {
      return spec.column(column).isNumber() ? Numbers.parse(cells.get(column)) : Double.NaN;
    }
  }

  /** The first cell of a row is its ID, and a semicolon stands for a comma. */
  private Table table(String text) {
    TestTable given = TestTable.parse(text.replace('/', '\n')).withFirstColumnAsIds();
    Source source =
        new Source(
            "the table",
            given.spec().names(),
            visitor -> {
              for (int row = 0; row < given.rowCount(); row++) {
                visitor.accept(
                    new Cells(given.ids().get(row), given.rows().get(row), given.spec()));
              }
            });
    return TidyTable.of(source, given.spec(), warnings::add);
  }

  private String matrix(String text) {
    return ModelFile.write(
        new TestRun(new MatrixModelNode()).input("data", table(text)).run().outputModel());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",egg,adult/Adult,0.25,0.5/EGG,0,2.5",
        ",egg,adult/egg,-,2;5/adult,25%,0;5",
        ",egg,adult/Row0,\u2013,2;5/Row1,0;25,50 %",
        ",egg,adult/egg,0,2.5/adult,0.25,0.5/Total,0.25,3",
        ",stage,egg,adult,Column3/Row0,egg\u00a0,0,2.5,/Row1,,,,/Row2, adult,0.25,0.5,/Row3,Source: us,,,",
        ",from,to,A/Row0,egg,Adult,0;25/Row1,adult,egg,2;5/Row2,adult,adult,0;5"
      })
  void givesTheCleanMatrix(String text) {
    assertThat(matrix(text))
        .isEqualTo(matrix(",stage,egg,adult/Row0,egg,0,2.5/Row1,adult,0.25,0.5"));
  }

  @Test
  void anEmptyRowThatIsNamedLikeAColumnIsKept() {
    assertThat(matrix(",egg,adult/egg,,/adult,0.25,0.5"))
        .isEqualTo(matrix(",egg,adult/egg,0,0/adult,0.25,0.5"));
  }

  @Test
  void textWhoseMarkIsInDoubtIsNoNumber() {
    assertThatThrownBy(() -> matrix(",egg,adult/egg,0,1;250/adult,0.25,0"))
        .hasMessageContaining("'1,250', which is not a number");
  }

  @Test
  void whatIsLeftOutIsNamed() {
    assertThat(table(",year,n/Row0,2001,3/Row1,2002,4/Row2,Mean,3.5").rowCount()).isEqualTo(2);
    assertThat(warnings).singleElement().asString().contains("'Mean' (row Row2)");
  }
}
