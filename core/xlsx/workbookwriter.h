#pragma once

#include "core/base/result.h"
#include "core/xlsx/cellstyle.h"
#include "core/xlsx/longtexts.h"

#include <QTemporaryDir>

#include <map>
#include <xlsxwriter.h>

namespace steward::xlsx {

/// Owns a workbook of libxlsxwriter and its temporary files. It keeps the first failure, which
/// finish() reports, so that the code that lays out a tab need not stop after each call.
class WorkbookWriter
{
public:
    WorkbookWriter();
    ~WorkbookWriter();
    Q_DISABLE_COPY_MOVE(WorkbookWriter)

    /// Null after a failure. The tab prints on A4, with its name and page numbers.
    lxw_worksheet *addTab(const QString &name, Colour colour);
    void setTitle(const QString &title);

    /// Any text, of any length; see LongTextSplitter.
    void write(lxw_worksheet *tab, int row, int column, const QString &text,
               const CellStyle &style);
    /// A text that is known to fit.
    void writeAsItIs(lxw_worksheet *tab, int row, int column, const QString &text,
                     const CellStyle &style);
    /// `width` is in characters.
    void setColumns(lxw_worksheet *tab, int first, int last, double width);
    void setHeight(lxw_worksheet *tab, int row, double points);

    lxw_format *formatOf(const CellStyle &style);
    /// For a conditional format, which changes nothing but the fill.
    lxw_format *highlight(Colour fill);

    void check(lxw_error result);
    const QList<TextPart> &longTextParts() const { return m_longTexts.parts(); }
    Result<QByteArray> finish();

private:
    void fail(const QString &reason);
    lxw_format *addFormat();
    QString path() const { return m_folder.filePath("sheet.xlsx"); }

    QTemporaryDir m_folder;
    lxw_workbook *m_workbook = nullptr;
    std::map<CellStyle, lxw_format *> m_formats;
    LongTextSplitter m_longTexts;
    Result<> m_outcome;
};

} // namespace steward::xlsx
