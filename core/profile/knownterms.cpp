#include "core/profile/knownterms.h"

#include "core/profile/annotations.h"
#include "core/rdf/iri.h"
#include "core/rdf/prefixes.h"

#include <QResource>

#include <numeric>

namespace steward {
namespace {

/// Calls `take` with the namespace and each name on every line of a bundled table.
template <typename Take>
void readTermTable(const char *name, Take take)
{
    for (const QByteArray &line :
         QResource(QString(":/terms/") + name).uncompressedData().split('\n')) {
        const QStringList words = QString::fromUtf8(line).split(u' ', Qt::SkipEmptyParts);
        const QString iri =
            QString::fromStdString(namespaceOf(words.value(0).toStdString(), wellKnownPrefixes()));
        for (const QString &word : iri.isEmpty() ? QStringList() : words.mid(1))
            take(iri, word);
    }
}

QString looseNamespace(const QString &iri)
{
    static const QRegularExpression trimmings(R"(\Ahttps?://(?:www\.)?|[#/]+\z)");
    return iri.toLower().remove(trimmings);
}

struct TermTables
{
    TermTables()
    {
        readTermTable("known.txt", [this](const QString &iri, const QString &name) {
            names[iri].append(name);
            all.insert(Term::iri(QString(iri + name)));
        });
        for (const Prefix &prefix : wellKnownPrefixes())
            namespaces.insert(looseNamespace(QString::fromStdString(prefix.iri)),
                              QString::fromStdString(prefix.iri));
        readTermTable("namespaces.txt", [this](const QString &iri, const QString &address) {
            namespaces.insert(address, iri);
        });
    }

    QMap<QString, QStringList> names;
    QSet<Term> all;
    QHash<QString, QString> namespaces;
};

/// The number of letters to add, drop, change or swap.
qsizetype typingDistance(const QString &left, const QString &right)
{
    QList<qsizetype> above(right.size() + 1);
    std::iota(above.begin(), above.end(), 0);
    QList<qsizetype> twoAbove = above;
    for (qsizetype row = 1; row <= left.size(); ++row) {
        QList<qsizetype> current{row};
        for (qsizetype column = 1; column <= right.size(); ++column) {
            qsizetype best = std::min({above[column] + 1, current.last() + 1,
                                       above[column - 1] + (left[row - 1] != right[column - 1])});
            if (row > 1 && column > 1 && left[row - 1] == right[column - 2]
                && left[row - 2] == right[column - 1])
                best = std::min(best, twoAbove[column - 2] + 1);
            current.append(best);
        }
        twoAbove = std::exchange(above, current);
    }
    return above.last();
}

QList<Term> withinDistance(const QString &iri, const QStringList &names, const QString &name,
                           qsizetype distance)
{
    QList<Term> found;
    for (const QString &known : names) {
        if (std::abs(known.size() - name.size()) <= distance
            && typingDistance(known.toLower(), name.toLower()) <= distance)
            found.append(Term::iri(QString(iri + known)));
    }
    return found;
}

/// Keeps the candidates that `prefers` likes, if there are any.
template <typename Prefers>
void narrow(QList<Term> &candidates, Prefers prefers)
{
    if (std::ranges::any_of(candidates, prefers))
        candidates.removeIf(std::not_fn(prefers));
}

QStringList namesInProfile(const Profile &profile, const QString &iri)
{
    QStringList names;
    for (const RecordClass *recordClass : profile.classes()) {
        QList<Term> terms{recordClass->iri};
        for (const Field &field : recordClass->fields)
            terms.append(field.property());
        for (const Term term : std::as_const(terms)) {
            if (term.text().startsWith(iri))
                names.append(term.text().mid(iri.size()));
        }
    }
    names.removeDuplicates();
    return names;
}

} // namespace

std::optional<QList<Term>> correctionsOf(Term term, TermUse use, const Profile &profile)
{
    static const TermTables tables;
    if (use != TermUse::Datatype && tables.all.contains(term)) {
        // dcat:dataset exists, but as a type it can only mean dcat:Dataset.
        const std::string_view text = term.utf8();
        const size_t at = text.find_last_of("#/") + 1;
        const auto initial = char(use == TermUse::Class ? std::toupper(uchar(text[at]))
                                                        : std::tolower(uchar(text[at])));
        const Term twin =
            initial == text[at] ? Term() : Term::iri(std::string(text).replace(at, 1, 1, initial));
        if (tables.all.contains(twin))
            return QList{twin};
    }
    const auto isInProfile = [&](Term each) { return profile.shapes().graph().mentions(each); };
    if (!term.isIri() || tables.all.contains(term) || isInProfile(term))
        return std::nullopt;

    const QString text = term.text();
    const qsizetype split = std::max(text.lastIndexOf(u'#'), text.lastIndexOf(u'/')) + 1;
    const QString iri = tables.namespaces.value(looseNamespace(text.left(split)));
    const QString name = text.mid(split).section(u':', -1); // as in dct:dct:issued
    if (iri.isEmpty() || name.isEmpty() || name.startsWith(u'_'))
        return std::nullopt;

    // Of a vocabulary that is not listed in full, we know only what the profile uses.
    const bool isListed = tables.names.contains(iri);
    const QStringList names = isListed ? tables.names[iri] : namesInProfile(profile, iri);
    QList<Term> candidates = names.contains(name) ? QList{Term::iri(QString(iri + name))}
                                                  : withinDistance(iri, names, name, 0);
    const auto hasSameRole = [&](Term each) {
        return localName(each).front().isUpper() == name.front().isUpper();
    };
    if (!isListed) {
        // prov:Agent is no misprint of prov:agent.
        candidates.removeIf(std::not_fn(hasSameRole));
        return candidates.isEmpty() ? std::nullopt : std::optional(candidates);
    }
    if (candidates.isEmpty())
        candidates = toList(glossary().subjects(st("mistakenAs"), term));
    if (candidates.isEmpty()) {
        for (auto other = tables.names.cbegin(); other != tables.names.cend(); ++other) {
            const Term namesake = Term::iri(QString(other.key() + name));
            if (other->contains(name)
                && (isInProfile(namesake) || !rdfs::ns.nameOf(namesake).empty()))
                candidates.append(namesake);
        }
    }
    for (qsizetype distance = 1;
         candidates.isEmpty() && distance <= std::min<qsizetype>(name.size() / 4, 2); ++distance)
        candidates = withinDistance(iri, names, name, distance);
    narrow(candidates, hasSameRole);
    narrow(candidates, isInProfile);
    return candidates;
}

} // namespace steward
