#pragma once

#include "core/xlsx/workbook.h"
#include "core/xlsx/xlsxlimits.h"

#include <QHash>

// What a cell cannot hold, or a spreadsheet program would alter on saving, is cut off and kept on
// a tab of its own. The cell then ends in a marker that names the rest.
namespace steward::xlsx {

/// A row of that tab.
struct TextPart
{
    enum Column { Key, Number, Text };

    QString key;
    int number = 1;
    QString text;
    bool isHidden = false; ///< As the tab is that it belongs to.
};

class LongTextSplitter
{
public:
    /// What to put in the cell.
    QString fitted(const QString &text, bool isHidden);
    const QList<TextPart> &parts() const { return m_parts; }

private:
    QList<TextPart> m_parts;
    int m_textCount = 0;
};

class LongTextJoiner
{
public:
    void addRests(const Tab &longTexts);
    /// Gives each cell the text that LongTextSplitter::fitted was given.
    Result<> restore(Tab &tab);

private:
    struct Rest
    {
        QString text;
        bool isWhole = false;
    };

    QHash<QString, Rest> m_rests;
    qint64 m_charactersLeft = mostUnpackedBytes;
};

} // namespace steward::xlsx
