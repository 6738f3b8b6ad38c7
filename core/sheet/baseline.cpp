#include "core/sheet/baseline.h"

#include "core/base/tr.h"
#include "core/rdf/namespaces.h"
#include "core/sheet/sheetnames.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace steward {
namespace {

constexpr QLatin1String baselineMark("dcat-steward sheet");

QString jsonText(const QJsonArray &array)
{
    // Spreadsheets may change any odd character, but not an escape.
    QString text;
    for (const QChar each :
         QString::fromUtf8(QJsonDocument(array).toJson(QJsonDocument::Compact))) {
        if (each < u'\x7F')
            text += each;
        else
            text += QString::asprintf("\\u%04x", each.unicode());
    }
    return text;
}

QJsonArray jsonIn(const Cell &cell)
{
    return QJsonDocument::fromJson(cell.text.toUtf8()).array();
}

/// An IRI is a string, a blank node a number, and a literal its text with `@tag` or a datatype.
class TermCoding
{
public:
    QJsonValue coded(Term term)
    {
        if (term.isIri())
            return term.text();
        if (term.isBlank())
            return m_numbers.try_emplace(term.serial(), int(m_numbers.size())).first->second;
        if (term.datatype() == xsd::string)
            return QJsonArray{term.text()};
        return QJsonArray{term.text(), term.hasLanguage() ? u'@' + term.language()
                                                          : u'^' + term.datatype().text()};
    }

    Term decoded(const QJsonValue &value)
    {
        if (value.isString())
            return Term::iri(value.toString());
        if (value.isDouble()) {
            Term &blank = m_blanks[value.toInt()];
            return blank ? blank : blank = Term::blank();
        }
        if (!value[0].isString())
            return {};
        const QString qualifier = value[1].toString();
        if (qualifier.startsWith(u'^'))
            return Term::literal(value[0].toString(), Term::iri(qualifier.mid(1)));
        return Term::tagged(value[0].toString(), qualifier.mid(1));
    }

private:
    std::unordered_map<quint32, int> m_numbers;
    QHash<int, Term> m_blanks;
};

std::optional<Baseline::Record> recordIn(const QJsonArray &row, TermCoding &coding)
{
    Baseline::Record record{row[0].toString(), row[1].toString(), coding.decoded(row[2])};
    for (qsizetype index = 3; index < row.size(); ++index) {
        const QJsonValue entry = row[index];
        const Term property = coding.decoded(entry[1]);
        const Term value = coding.decoded(entry[2]);
        if (!property.isIri() || !value)
            return std::nullopt;
        record.values.append({entry[3].isString() ? coding.decoded(entry[3]) : property,
                              entry[0].toString(), property, value});
    }
    return record.node.isNode() ? std::optional(record) : std::nullopt;
}

} // namespace

QString Baseline::digestOf(const QString &shown, const QString &qualifier)
{
    const QString text = qualifier.trimmed().toLower() + u'\n' + cellSafe(shown);
    return QString::fromLatin1(
        QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha1).left(8).toHex());
}

bool Baseline::isOn(const Tab &tab)
{
    return !tab.rows.empty()
           && tab.at(tab.rows.begin()->first, 0).text.compare(baselineMark, Qt::CaseInsensitive)
                  == 0;
}

Result<Baseline> Baseline::readHead(const Tab &tab)
{
    const int row = tab.rows.begin()->first;
    if (tab.at(row, 1).text.toInt() > formatVersion)
        return Error{Tr::tr(
            "This sheet was made by a later version of DCAT Steward. Open it with that version.")};
    Baseline baseline{tab.at(row, 2).text.toLower()};
    for (const QJsonValue prefix : jsonIn(tab.at(row, 3)))
        baseline.prefixes.append(
            {prefix[0].toString().toStdString(), prefix[1].toString().toStdString()});
    for (const QJsonValue heading : jsonIn(tab.at(row, 4)))
        baseline.headings.append(heading.toString());
    return baseline;
}

QList<int> Baseline::readRecords(const Tab &tab)
{
    TermCoding coding;
    QList<int> damaged;
    for (auto row = std::next(tab.rows.begin()); row != tab.rows.end(); ++row) {
        const QJsonArray json = jsonIn(row->second.begin()->second);
        if (const std::optional<Record> record =
                json.size() < 3 ? std::nullopt : recordIn(json, coding))
            records.append(*record);
        else
            damaged.append(row->first);
    }
    return damaged;
}

SheetPlan::Table Baseline::toTable() const
{
    QJsonArray prefixList;
    for (const Prefix &prefix : prefixes)
        prefixList.append(
            QJsonArray{QString::fromStdString(prefix.name), QString::fromStdString(prefix.iri)});
    SheetPlan::Table table{
        baselineTabName.shown(),
        {{baselineMark, QString::number(formatVersion), profileId, jsonText(prefixList),
          jsonText(QJsonArray::fromStringList(headings))}}};
    TermCoding coding;
    for (const Record &record : records) {
        QJsonArray row{record.address, record.heading, coding.coded(record.node)};
        for (const Value &value : record.values) {
            QJsonArray entry{value.digest, coding.coded(value.property), coding.coded(value.value)};
            if (value.rowProperty != value.property)
                entry.append(coding.coded(value.rowProperty));
            row.append(entry);
        }
        table.rows.append(QStringList(jsonText(row)));
    }
    return table;
}

} // namespace steward
