package org.taxlab.io.table.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Reads the xls of Excel 97 to 2003 with Apache POI, record by record to save memory. */
final class XlsSheets {
  static {
    // POI logs through Log4j. With no server to set that up, it would write amid a command's
    // result.
    System.getProperties()
        .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
    // A damaged file can claim any size, which POI would allocate.
    IOUtils.setByteArrayMaxOverride(2 * Workbooks.MAX_BYTES);
  }

  /** Stands for an error or a truth value. */
  private static final String NO_NUMBER = "#N/A";

  private final List<BoundSheetRecord> contents = new ArrayList<>();
  private final Map<Integer, String> formats = new HashMap<>();
  private final List<Integer> formatsByStyle = new ArrayList<>();
  private final List<Grid> sheets = new ArrayList<>();
  private final GridBuilder.Usage usage = new GridBuilder.Usage();
  private SSTRecord sharedTexts = new SSTRecord();
  private GridBuilder cells = new GridBuilder(usage);
  private @Nullable FormulaRecord awaitingText;
  private int sheetsEnded;
  private boolean from1904;

  /** A chart is a stream of records inside that of its sheet. */
  private int depth;

  private XlsSheets() {}

  static List<Grid> read(byte[] file) throws IOException {
    try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file));
        InputStream in = workbook(container.getRoot())) {
      XlsSheets reader = new XlsSheets();
      RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
      for (Record next = records.nextRecord(); next != null; next = records.nextRecord()) {
        reader.take(next);
      }
      Workbooks.require(reader.sheetsEnded > reader.contents.size());
      return reader.sheets;
    } catch (EncryptedDocumentException e) {
      throw Workbooks.encrypted();
    } catch (OldExcelFormatException e) {
      throw Workbooks.refusal(
          "a workbook of Excel 95 or earlier", "must be saved in a later format, such as xlsx");
    }
  }

  private static InputStream workbook(DirectoryNode root) throws IOException {
    try {
      return root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root));
    } catch (OldExcelFormatException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw Workbooks.refusal("an Office document, not a workbook", Workbooks.WANTED);
    }
  }

  private void take(Record next) {
    if (next instanceof BOFRecord) {
      depth++;
    } else if (next instanceof EOFRecord) {
      if (--depth == 0) {
        endStream();
      }
    } else if (sheetsEnded == 0) {
      takeGlobal(next);
    } else if (depth == 1) {
      takeOfSheet(next);
    }
  }

  /** The first stream describes the workbook, and one for each sheet follows. */
  private void endStream() {
    if (sheetsEnded == 0) {
      contents.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
    } else if (sheetsEnded <= contents.size()) {
      BoundSheetRecord sheet = contents.get(sheetsEnded - 1);
      if (!sheet.isHidden() && !sheet.isVeryHidden()) {
        sheets.add(cells.build(sheet.getSheetname(), Grid.Origin.WORKBOOK));
      }
    }
    cells = new GridBuilder(usage);
    sheetsEnded++;
  }

  private void takeGlobal(Record next) {
    if (next instanceof BoundSheetRecord sheet) {
      contents.add(sheet);
    } else if (next instanceof DateWindow1904Record dates) {
      from1904 = dates.getWindowing() == 1;
    } else if (next instanceof SSTRecord texts) {
      sharedTexts = texts;
    } else if (next instanceof FormatRecord format) {
      formats.put(format.getIndexCode(), format.getFormatString());
    } else if (next instanceof ExtendedFormatRecord style) {
      formatsByStyle.add((int) style.getFormatIndex());
    }
  }

  private void takeOfSheet(Record next) {
    if (next instanceof FormulaRecord formula && formula.hasCachedResultString()) {
      awaitingText = formula;
    } else if (next instanceof StringRecord text && awaitingText != null) {
      put(awaitingText, Value.text(text.getString()));
      awaitingText = null;
    } else if (next instanceof CellValueRecordInterface cell) {
      put(cell, value(cell));
    } else if (next instanceof RowRecord row && row.getZeroHeight()) {
      cells.hideRow(row.getRowNumber() + 1);
    } else if (next instanceof ColumnInfoRecord columns && columns.getHidden()) {
      cells.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
    } else if (next instanceof MergeCellsRecord merges) {
      for (int i = 0; i < merges.getNumAreas(); i++) {
        CellRangeAddress area = merges.getAreaAt(i);
        cells.merge(area.getFirstRow() + 1, area.getFirstColumn(), area.getLastColumn());
      }
    }
  }

  private Value value(CellValueRecordInterface cell) {
    if (cell instanceof NumberRecord number) {
      return Value.number(number.getValue(), format(cell), from1904);
    } else if (cell instanceof FormulaRecord formula) {
      CellType result = formula.getCachedResultTypeEnum();
      return result == CellType.NUMERIC
          ? Value.number(formula.getValue(), format(cell), from1904).fromFormula(true)
          : Value.text(result == CellType.STRING ? "" : NO_NUMBER);
    } else if (cell instanceof LabelSSTRecord label) {
      return Value.text(sharedTexts.getString(label.getSSTIndex()).getString());
    } else if (cell instanceof LabelRecord label) {
      return Value.text(label.getValue());
    }
    return Value.text(cell instanceof BoolErrRecord ? NO_NUMBER : "");
  }

  private String format(CellValueRecordInterface cell) {
    int style = cell.getXFIndex();
    int id = style >= 0 && style < formatsByStyle.size() ? formatsByStyle.get(style) : 0;
    return formats.getOrDefault(id, Value.builtInFormat(id));
  }

  private void put(CellValueRecordInterface cell, Value value) {
    cells.put(cell.getRow() + 1, cell.getColumn(), value);
  }
}
