#include "core/xlsx/workbookwriter.h"

#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/xlsx/cellescapes.h"

#include <QFile>
#include <QMutex>

#include <utility>

namespace steward::xlsx {

namespace {

/// Every system has Arial or a font of the same widths, which cannot be said of the default.
void setCellFont(lxw_format *format, int points)
{
    format_set_font_name(format, "Arial");
    format_set_font_size(format, points);
}

} // namespace

WorkbookWriter::WorkbookWriter()
{
    if (!m_folder.isValid()) {
        m_outcome = Error{Tr::tr("The workbook cannot be made, because the folder for temporary "
                                 "files cannot be used: %1.")
                              .arg(m_folder.errorString())};
        return;
    }
    QByteArray folder = QFile::encodeName(m_folder.path());
    lxw_workbook_options options{};
    options.tmpdir = folder.data();
    m_workbook = workbook_new_opt(QFile::encodeName(path()).constData(), &options);
    if (!m_workbook) {
        check(LXW_ERROR_MEMORY_MALLOC_FAILED);
        return;
    }
    // The widths of all columns are measured in the font of the first format.
    setCellFont(STAILQ_FIRST(m_workbook->formats), CellStyle().points);
}

WorkbookWriter::~WorkbookWriter()
{
    if (m_workbook)
        lxw_workbook_free(m_workbook);
}

lxw_worksheet *WorkbookWriter::addTab(const QString &name, Colour colour)
{
    const QByteArray utf8 = name.toUtf8();
    if (m_outcome)
        check(workbook_validate_sheet_name(m_workbook, utf8.constData()));
    if (!m_outcome)
        return nullptr;
    lxw_worksheet *tab = workbook_add_worksheet(m_workbook, utf8.constData());
    if (!tab) {
        check(LXW_ERROR_MEMORY_MALLOC_FAILED);
        return nullptr;
    }

    constexpr int a4 = 9;
    worksheet_set_tab_color(tab, colour);
    worksheet_set_paper(tab, a4);
    worksheet_set_margins(tab, 0.4, 0.4, 0.5, 0.7);
    check(worksheet_set_footer(tab, "&L&A&R&P / &N"));
    // Else Excel offers to turn 007 into 7.
    check(worksheet_ignore_errors(tab, LXW_IGNORE_NUMBER_STORED_AS_TEXT, "A1:XFD1048576"));
    return tab;
}

void WorkbookWriter::setTitle(const QString &title)
{
    QByteArray utf8 = withCellEscapes(title).toUtf8();
    lxw_doc_properties properties{};
    properties.title = utf8.data();
    if (m_outcome)
        check(workbook_set_properties(m_workbook, &properties));
}

void WorkbookWriter::write(lxw_worksheet *tab, int row, int column, const QString &text,
                           const CellStyle &style)
{
    writeAsItIs(tab, row, column, m_longTexts.fitted(text, tab->hidden), style);
}

void WorkbookWriter::writeAsItIs(lxw_worksheet *tab, int row, int column, const QString &text,
                                 const CellStyle &style)
{
    if (!m_outcome)
        return;
    check(text.isEmpty()
              ? worksheet_write_blank(tab, row, column, formatOf(style))
              : worksheet_write_string(tab, row, column, withCellEscapes(text).toUtf8().constData(),
                                       formatOf(style)));
}

void WorkbookWriter::setColumns(lxw_worksheet *tab, int first, int last, double width)
{
    check(worksheet_set_column(tab, first, last, width, formatOf({})));
}

void WorkbookWriter::setHeight(lxw_worksheet *tab, int row, double points)
{
    check(worksheet_set_row(tab, row, points, nullptr));
}

lxw_format *WorkbookWriter::formatOf(const CellStyle &style)
{
    lxw_format *&format = m_formats[style];
    if (format)
        return format;
    format = addFormat();
    if (!format)
        return nullptr;

    setCellFont(format, style.points);
    format_set_font_color(format, style.ink);
    format_set_align(format, LXW_ALIGN_LEFT);
    format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
    if (style.isBold)
        format_set_bold(format);
    if (style.wraps)
        format_set_text_wrap(format);
    if (constexpr int textFormat = 49; style.isText)
        format_set_num_format_index(format, textFormat);
    if (style.fill != colours::none)
        format_set_bg_color(format, style.fill);
    if (style.lineAbove != colours::none) {
        format_set_top(format, LXW_BORDER_THIN);
        format_set_top_color(format, style.lineAbove);
    }
    if (style.linesBeside != colours::none) {
        format_set_left(format, LXW_BORDER_THIN);
        format_set_left_color(format, style.linesBeside);
        format_set_right(format, LXW_BORDER_THIN);
        format_set_right_color(format, style.linesBeside);
    }
    return format;
}

lxw_format *WorkbookWriter::highlight(Colour fill)
{
    lxw_format *format = addFormat();
    if (format)
        format_set_bg_color(format, fill);
    return format;
}

lxw_format *WorkbookWriter::addFormat()
{
    lxw_format *format = workbook_add_format(m_workbook);
    if (!format)
        check(LXW_ERROR_MEMORY_MALLOC_FAILED);
    return format;
}

void WorkbookWriter::check(lxw_error result)
{
    if (result != LXW_NO_ERROR)
        fail(QString::fromUtf8(lxw_strerror(result)));
}

void WorkbookWriter::fail(const QString &reason)
{
    if (m_outcome)
        m_outcome = Error{Tr::tr("The workbook cannot be made: %1").arg(reason)};
}

Result<QByteArray> WorkbookWriter::finish()
{
    if (m_outcome) {
        // The library uses static buffers for the time and for temporary names, and printf for
        // widths, which would get a decimal comma on a Dutch computer.
        static QMutex closing;
        const QMutexLocker locker(&closing);
        platform::withDecimalPoint(
            [this] { check(workbook_close(std::exchange(m_workbook, nullptr))); });
    }
    QFile file(path());
    if (m_outcome && !file.open(QIODevice::ReadOnly))
        fail(file.errorString());
    if (!m_outcome)
        return m_outcome.error();
    return file.readAll();
}

} // namespace steward::xlsx
