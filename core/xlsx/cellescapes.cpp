#include "core/xlsx/cellescapes.h"

#include "core/xlsx/textreplace.h"

namespace steward::xlsx {

QString withCellEscapes(const QString &text)
{
    // LibreOffice also takes fewer than four digits for an escape.
    static const QRegularExpression unsafe(
        R"([\x00-\x08\x0B-\x1F\x{FFFE}\x{FFFF}]|_(?=[xX][0-9A-Fa-f]{1,4}[_\x00-\x1F\x{FFFE}\x{FFFF}]))");
    return withMatchesReplaced(text, unsafe, [](const QRegularExpressionMatch &match) {
        return QStringLiteral("_x%1_").arg(hexOf(match.capturedView().front()));
    });
}

QString withoutCellEscapes(const QString &text)
{
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    return text.contains(u"_x") ? withMatchesReplaced(text, escape, characterOf) : text;
}

} // namespace steward::xlsx
