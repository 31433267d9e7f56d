package io.parkmatch.formats.inventory;

import io.parkmatch.formats.carpark.Entry;
import io.parkmatch.formats.inventory.Table.Row;
import io.parkmatch.formats.text.DecodedText;
import io.parkmatch.formats.text.XmlElement;
import io.parkmatch.input.BadInputException;
import io.parkmatch.input.LimitExceededException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The sheet of an XLSX workbook that looks most like a list of car parks. */
record Workbook(String sheet, List<String> otherSheets, Header header, List<Row> rows) {
    static final int MAX_UNPACKED_BYTES = 64 << 20;

    private static final int MAX_PARTS = 1000;
    private static final int MAX_SHEETS = 50;
    private static final int MAX_VALUE_CHARS = 32_767;
    private static final Pattern CELL_ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

    static Workbook read(byte[] bytes, Collection<String> mappedColumns) {
        try {
            checkPackage(bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true))) {
                return bestSheet(workbook, mappedColumns);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The library reports a damaged package with whatever exception it runs into.
            throw new BadInputException(
                    "", "is a ZIP file, but no readable XLSX workbook; save it as XLSX or CSV, or unpack it");
        }
    }

    private static Workbook bestSheet(ReadableWorkbook workbook, Collection<String> mappedColumns) throws IOException {
        List<Sheet> sheets = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        Table.check(sheets.size(), MAX_SHEETS, "sheets");
        Sheet best = sheets.get(0);
        Header bestHeader = Header.none(0);
        List<String> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<Row> top = rows(sheet, Header.SEARCHED_ROWS);
            Header header = Header.find(top, mappedColumns);
            if (!top.isEmpty()) {
                filled.add(name(sheet));
            }
            if (Header.BETTER_LAST.compare(header, bestHeader) > 0) {
                best = sheet;
                bestHeader = header;
            }
        }
        filled.remove(name(best));
        return new Workbook(name(best), filled, bestHeader, rows(best, Integer.MAX_VALUE));
    }

    private static String name(Sheet sheet) {
        return Entry.tidy(Objects.toString(sheet.getName(), ""));
    }

    private static List<Row> rows(Sheet sheet, int wanted) throws IOException {
        Table.Rows rows = new Table.Rows();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.takeWhile(row -> rows.list().size() < wanted)
                    .forEach(row -> rows.add(
                            row.getRowNum(), row.stream().map(Workbook::text).toList()));
        }
        return rows.list();
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        return cell.getValue() instanceof Number number
                ? Entry.number(number.doubleValue())
                : cell.getValue().toString();
    }

    /** Measures what is really in the package, whatever it declares, before the library builds anything from it. */
    private static void checkPackage(byte[] bytes) throws IOException, XMLStreamException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            Table.check(parts.size(), MAX_PARTS, "parts");
            int left = MAX_UNPACKED_BYTES;
            for (ZipArchiveEntry part : parts) {
                try (InputStream content = zip.getInputStream(part)) {
                    byte[] unpacked = content.readNBytes(left + 1);
                    left -= unpacked.length;
                    if (left < 0) {
                        throw new LimitExceededException(
                                "",
                                "unpacks to more than " + (MAX_UNPACKED_BYTES >> 20) + " MB; save the sheet as CSV");
                    }
                    checkXml(unpacked, part.getName());
                }
            }
        }
    }

    /** The library sizes a row by its last cell's address, and takes quadratic time over a long number. */
    private static void checkXml(byte[] part, String name) throws XMLStreamException {
        if (part.length == 0 || (!name.endsWith(".xml") && !name.endsWith(".rels"))) {
            return;
        }
        XMLStreamReader xml = XmlElement.withoutDtds()
                .createXMLStreamReader(new StringReader(DecodedText.of(part).text()));
        int depth = 0;
        int cells = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            String element = xml.isStartElement() ? xml.getLocalName() : "";
            cells += element.equals("c") || element.equals("si") ? 1 : 0;
            Table.check(cells, Table.MAX_CELLS, "cells");
            String address = element.equals("c") ? xml.getAttributeValue(null, "r") : null;
            boolean endless = element.equals("v") && xml.getElementText().length() > MAX_VALUE_CHARS;
            depth -= element.equals("v") ? 1 : 0;
            if (event == XMLStreamConstants.DTD
                    || endless
                    || depth > XmlElement.MAX_NESTING
                    || (address != null && !CELL_ADDRESS.matcher(address).matches())) {
                throw new XMLStreamException("not a workbook part");
            }
        }
    }
}
