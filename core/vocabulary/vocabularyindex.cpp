#include "core/vocabulary/vocabularyindex.h"

#include "core/base/language.h"
#include "core/base/tr.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace steward {
namespace {

constexpr int indexFormat = 1;

/// Adds one of the index's named sets of rules, which lists share.
void addRuleSet(IriRules &rules, const QJsonValue &set)
{
    const QJsonArray spellings = set[u"spellings"].toArray();
    for (const QJsonValue spelling : spellings) {
        rules.spellings.append({QRegularExpression(spelling[u"pattern"].toString()),
                                spelling[u"replacement"].toString()});
    }
    const QJsonArray tolerated = set[u"tolerated"].toArray();
    for (const QJsonValue pattern : tolerated)
        rules.tolerated.append(QRegularExpression(pattern.toString()));
    const QJsonArray equivalents = set[u"equivalents"].toArray();
    for (const QJsonValue pattern : equivalents)
        rules.equivalents.append(QRegularExpression(pattern.toString()));
}

} // namespace

QString VocabularyDescription::label() const
{
    return !dutch.isEmpty() && displayLanguage() == u"nl" ? dutch : english;
}

Result<QList<VocabularyDescription>> readVocabularyIndex(const QByteArray &json)
{
    const QJsonObject index = QJsonDocument::fromJson(json).object();
    if (index[u"format"].toInt() != indexFormat)
        return Error{Tr::tr("The index of vocabularies is damaged, or is for another version.")};

    const QJsonObject ruleSets = index[u"rules"].toObject();
    const QJsonArray lists = index[u"lists"].toArray();
    QList<VocabularyDescription> descriptions;
    for (const QJsonValue list : lists) {
        VocabularyDescription description{
            .id = list[u"id"].toString(),
            .english = list[u"label"].toString(),
            .dutch = list[u"dutchLabel"].toString(),
            .namespaceIri = list[u"namespace"].toString().toStdString(),
            .credit = list[u"credit"].toString(),
            .download = list[u"download"].toString(),
        };
        const QJsonArray names = list[u"rules"].toArray();
        for (const QJsonValue name : names) {
            const QJsonValue set = ruleSets[name.toString()];
            if (!set.isObject()) {
                return Error{Tr::tr("The vocabulary '%1' uses the unknown rules '%2'.")
                                 .arg(description.id, name.toString())};
            }
            addRuleSet(description.rules, set);
        }
        descriptions.append(std::move(description));
    }
    return descriptions;
}

} // namespace steward
