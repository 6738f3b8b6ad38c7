#include "core/vocabulary/searchkey.h"

namespace steward {
namespace {

/// Unicode does not split these letters into a base and an accent.
QChar withoutStroke(QChar letter)
{
    switch (letter.unicode()) {
    case u'đ':
        return u'd';
    case u'ħ':
        return u'h';
    case u'ł':
        return u'l';
    case u'ø':
        return u'o';
    default:
        return letter;
    }
}

} // namespace

QString searchKey(const QString &text)
{
    const QString decomposed = text.normalized(QString::NormalizationForm_KD);
    QString key;
    key.reserve(decomposed.size());
    for (const QChar character : decomposed) {
        if (character.isLetterOrNumber() || character.isSurrogate())
            key += withoutStroke(character.toCaseFolded());
        else if (character == u'+') // It tells names apart: "AMR-WB" and "AMR-WB+".
            key += u" + ";
        else if (!character.isMark())
            key += u' ';
    }
    return std::move(key).simplified();
}

} // namespace steward
