#include "core/xlsx/longtexts.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/xlsx/cellescapes.h"
#include "core/xlsx/textreplace.h"
#include "core/xlsx/zippackage.h"

#include <QCryptographicHash>

namespace steward::xlsx {

namespace {

/// Short enough to fit in a cell also where escapes double its length.
constexpr qsizetype partLength = 16000;

constexpr QStringView markerStart = u"[… continues on the tab 'Long texts' as ";

// LibreOffice drops the carriage return of a Windows line end, so a zero-width space stands for it.
const QString windowsLineEnd = QStringLiteral("\r\n");
const QString markedLineEnd = QStringLiteral("\u200B\n");

/// LibreOffice saves text such as `_x000D_x000A_`, where one escape ends in the next, wrongly.
bool startsWithJoinedEscapes(QStringView text)
{
    static const QRegularExpression joined("^(_[xX][0-9A-Fa-f]{1,4}){2}_");
    return text.startsWith(u"_x", Qt::CaseInsensitive)
           && joined.match(QString::fromLatin1(text.left(13).toLatin1())).hasMatch();
}

/// Whether the character at `index` does not come back from a cell as it went in.
bool isFragileAt(QStringView text, qsizetype index)
{
    const QChar character = text[index];
    const QChar next = index + 1 < text.size() ? text[index + 1] : QChar();
    if (character.isHighSurrogate())
        return !next.isLowSurrogate();
    if (character.isLowSurrogate())
        return index == 0 || !text[index - 1].isHighSurrogate();
    switch (character.unicode()) {
    case u'\n':
    case u'\t':
        return false;
    case u'\r':
        return next != u'\n';
    case u'\u200B':
        return next == u'\n';
    case u'_':
        return startsWithJoinedEscapes(text.sliced(index));
    case u'[':
        return text.sliced(index).startsWith(markerStart);
    default:
        return character < u' ' || character.unicode() >= 0xFFFE;
    }
}

qsizetype sturdyLength(QStringView text)
{
    qsizetype length = 0;
    while (length < text.size() && !isFragileAt(text, length))
        ++length;
    return length;
}

/// At most a part's length, without parting the halves of a character or of a line end.
qsizetype cutIn(QStringView text)
{
    if (text.size() <= partLength)
        return text.size();
    const QChar last = text[partLength - 1];
    return last.isHighSurrogate() || last == u'\r' ? partLength - 1 : partLength;
}

QString withFragileSpelled(QStringView text)
{
    QString spelled;
    for (qsizetype index = 0; index < text.size(); ++index) {
        if (isFragileAt(text, index) || text[index] == u'\r'
            || text.sliced(index).startsWith(u"{U+"))
            spelled += QStringLiteral("{U+%1}").arg(hexOf(text[index]));
        else
            spelled += text[index];
    }
    return spelled;
}

QString withFragileRestored(const QString &text)
{
    static const QRegularExpression spelled(R"(\{U\+([0-9A-F]{4})\})");
    return withMatchesReplaced(text, spelled, characterOf);
}

/// Such as "T3-9f2c41-2". The digest keeps a cell that is pasted from another workbook from getting
/// the wrong rest, and the number of parts shows whether one was deleted.
QString restKey(int number, const QString &rest, qsizetype partCount)
{
    const QByteArray digest = QCryptographicHash::hash(rest.toUtf8(), QCryptographicHash::Sha256);
    return QStringLiteral("T%1-%2-%3")
        .arg(QString::number(number), QString::fromLatin1(digest.left(3).toHex()),
             QString::number(partCount));
}

} // namespace

QString LongTextSplitter::fitted(const QString &text, bool isHidden)
{
    const qsizetype sturdy = sturdyLength(text);
    if (sturdy == text.size()) {
        QString whole = QString(text).replace(windowsLineEnd, markedLineEnd);
        if (whole.size() <= partLength || withCellEscapes(whole).size() <= longestCell)
            return whole;
    }

    const qsizetype cut = cutIn(QStringView(text).first(sturdy));
    const QString rest = withFragileSpelled(QStringView(text).sliced(cut));
    QStringList pieces;
    for (QStringView left = rest; !left.isEmpty(); left = left.sliced(pieces.last().size()))
        pieces.append(left.first(cutIn(left)).toString());

    const QString key = restKey(++m_textCount, rest, pieces.size());
    for (int index = 0; index < pieces.size(); ++index)
        m_parts.append({key, index + 1, pieces[index], isHidden});
    return text.first(cut).replace(windowsLineEnd, markedLineEnd).append(markerStart) + key + u']';
}

void LongTextJoiner::addRests(const Tab &longTexts)
{
    QHash<QString, std::map<int, QString>> partsByKey;
    for (const auto &[row, cells] : longTexts.rows) {
        const int number = longTexts.at(row, TextPart::Number).text.toInt();
        if (number > 0) {
            partsByKey[longTexts.at(row, TextPart::Key).text][number] =
                longTexts.at(row, TextPart::Text).text;
        }
    }
    for (const auto &[key, parts] : partsByKey.asKeyValueRange()) {
        QString text;
        for (const auto &[number, part] : parts)
            text += part;
        const bool isWhole = std::ssize(parts) >= key.section(u'-', -1).toInt();
        m_rests.insert(key, {withFragileRestored(text), isWhole});
    }
}

Result<> LongTextJoiner::restore(Tab &tab)
{
    static const QRegularExpression marker(QRegularExpression::escape(markerStart)
                                           + R"((T[0-9a-f-]{1,40})\])");
    bool isRestGone = false;
    const auto restOf = [&](const QRegularExpressionMatch &match) {
        const Rest rest = m_rests.value(match.captured(1));
        isRestGone = isRestGone || !rest.isWhole;
        m_charactersLeft -= rest.text.size();
        return m_charactersLeft < 0 ? QString() : rest.text;
    };

    for (auto &[row, cells] : tab.rows) {
        for (auto &[column, cell] : cells) {
            cell.text.replace(markedLineEnd, windowsLineEnd);
            if (cell.text.contains(markerStart))
                cell.text = withMatchesReplaced(cell.text, marker, restOf);
            if (m_charactersLeft < 0)
                return oversizedWorkbook();
            if (isRestGone) {
                return Error{Tr::tr("The text in cell %1 of the tab '%2' continues on the tab "
                                    "'Long texts', but the rest is no longer there. Copy that tab "
                                    "back from the workbook as it was sent.")
                                 .arg(cellName(row, column), shortened(tab.name))};
            }
        }
    }
    return {};
}

} // namespace steward::xlsx
