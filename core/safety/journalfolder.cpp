#include "core/safety/journalfolder.h"

#include "core/base/atomicfile.h"
#include "core/base/tr.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QDir>

namespace steward {
namespace {

constexpr QLatin1String indexName("index");
constexpr QByteArrayView journalHeading("dcat-steward journal ");
constexpr QDataStream::Version streamVersion = QDataStream::Qt_6_0;

/// In the order of their names in the index.
enum PartRole { KnownFilePart, TextPart, TriplesPart, TypedTextPart, PartRoles };

QByteArray checksumOf(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex();
}

QByteArray codedTriples(const QList<Triple> &triples)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setVersion(streamVersion);
    EditCoder().write(stream, {Edit{.added = triples}});
    return bytes;
}

QList<Triple> decodedTriples(const QByteArray &bytes)
{
    QDataStream stream(bytes);
    stream.setVersion(streamVersion);
    return EditCoder().read(stream).value(0).added;
}

} // namespace

JournalFolder::JournalFolder(QString path)
    : m_path(std::move(path))
{}

Result<> JournalFolder::write(const UnsavedWork &work)
{
    QDir folder(m_path);
    if (!folder.mkpath(".")) {
        return Error{
            Tr::tr("Cannot make the folder \"%1\".").arg(QDir::toNativeSeparators(m_path))};
    }
    QFile::setPermissions(m_path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    startFrom(work.triples);
    if (!work.text && !m_codedStart)
        m_codedStart = codedTriples(work.triples);

    QList<Part> parts;
    QStringList names;
    for (const std::optional<QByteArray> &bytes :
         {work.knownFile, work.text, work.text ? std::nullopt : m_codedStart, work.typedText}) {
        names.append(bytes ? parts.emplaceBack(partFor(*bytes, parts)).name : QString());
        if (!bytes || folder.exists(names.last()))
            continue;
        Result<> written =
            writeFileAtomically(folder.filePath(names.last()), *bytes, {.isPrivate = true});
        if (!written)
            return written;
    }
    m_parts = parts;

    QByteArray body;
    QDataStream stream(&body, QIODevice::WriteOnly);
    stream.setVersion(streamVersion);
    stream << work.path << QDateTime::currentDateTimeUtc() << work.rules.profileId
           << work.rules.shapesFiles << work.byteOrderMark << work.isNTriples << names;
    EditCoder(m_coder).write(stream, work.edits);
    const QByteArray heading = journalHeading.toByteArray() + QByteArray::number(formatVersion);
    Result<> written =
        writeFileAtomically(folder.filePath(indexName),
                            heading + '\n' + checksumOf(body) + '\n' + body, {.isPrivate = true});
    for (const QString &name : written ? folder.entryList(QDir::Files) : QStringList()) {
        if (name != indexName && !names.contains(name))
            folder.remove(name);
    }
    return written;
}

void JournalFolder::remove()
{
    // The index goes first, since without its parts it would look damaged.
    QDir(m_path).remove(indexName);
    QDir(m_path).removeRecursively();
    *this = JournalFolder(m_path);
}

JournalFolder::Summary JournalFolder::summary() const
{
    const auto [state, body] = readIndex();
    Summary summary{state};
    QDataStream stream(body);
    stream.setVersion(streamVersion);
    stream >> summary.path >> summary.writtenAt;
    return summary;
}

std::optional<RecoveredWork> JournalFolder::read() const
{
    QDataStream stream(readIndex().second);
    stream.setVersion(streamVersion);
    UnsavedWork work;
    QDateTime writtenAt;
    QStringList names;
    stream >> work.path >> writtenAt >> work.rules.profileId >> work.rules.shapesFiles
        >> work.byteOrderMark >> work.isNTriples >> names;
    if (names.size() != PartRoles)
        return std::nullopt;

    QList<std::optional<QByteArray>> parts;
    for (const QString &name : std::as_const(names)) {
        std::optional<QByteArray> &part = parts.emplaceBack();
        if (name.isEmpty())
            continue;
        QFile file(QDir(m_path).filePath(QFileInfo(name).fileName()));
        const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        if (QLatin1String(checksumOf(bytes)) != name)
            return std::nullopt;
        part = bytes;
    }
    work.knownFile = parts[KnownFilePart];
    work.text = parts[TextPart];
    work.triples = decodedTriples(parts[TriplesPart].value_or(QByteArray()));
    work.typedText = parts[TypedTextPart];

    ParsedRdf start = startOf(work);
    if (work.text)
        work.triples = start.sourceMap.triples();
    work.edits = EditCoder(work.triples).read(stream);
    if (stream.status() != QDataStream::Ok)
        return std::nullopt;
    return RecoveredWork{std::move(work), std::move(start)};
}

void JournalFolder::startFrom(const QList<Triple> &triples)
{
    if (triples.constData() == m_start.constData() && triples.size() == m_start.size())
        return;
    m_start = triples;
    m_coder = EditCoder(triples);
    m_codedStart.reset();
}

JournalFolder::Part JournalFolder::partFor(const QByteArray &bytes, const QList<Part> &others) const
{
    for (const Part &known : others + m_parts) {
        if (known.bytes.constData() == bytes.constData() && known.bytes.size() == bytes.size())
            return known;
    }
    return {bytes, QString::fromLatin1(checksumOf(bytes))};
}

std::pair<JournalFolder::State, QByteArray> JournalFolder::readIndex() const
{
    constexpr qint64 longestLine = 100;
    QFile file(QDir(m_path).filePath(indexName));
    if (!file.open(QIODevice::ReadOnly))
        return {QFileInfo(m_path).isReadable() && !file.exists() ? State::Empty : State::Unreadable,
                {}};
    const QByteArray heading = file.readLine(longestLine).trimmed();
    const int format =
        heading.startsWith(journalHeading) ? heading.sliced(journalHeading.size()).toInt() : 0;
    if (format > formatVersion)
        return {State::Newer, {}};
    const QByteArray checksum = file.readLine(longestLine).trimmed();
    const QByteArray body = file.readAll();
    if (format != formatVersion || checksum != checksumOf(body))
        return {State::Damaged, {}};
    return {State::Sound, body};
}

} // namespace steward
