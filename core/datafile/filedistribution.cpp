#include "core/datafile/filedistribution.h"

#include "core/base/tr.h"
#include "core/datafile/filedigest.h"
#include "core/datafile/filetypes.h"
#include "core/document/valueedits.h"
#include "core/profile/typedtext.h"

#include <QFileInfo>

namespace steward {
namespace {

struct ChecksumMethod
{
    QCryptographicHash::Algorithm algorithm;
    Term iri;
};

const Field *fieldNamed(const RecordClass *recordClass, const char *property)
{
    return recordClass ? recordClass->field(expandName(property)) : nullptr;
}

/// SHA-256, unless the profile prescribes SHA-1.
ChecksumMethod checksumMethodOf(const RecordClass *checksumClass)
{
    const Term sha1 = expandName("spdx:checksumAlgorithm_sha1");
    const Field *field = fieldNamed(checksumClass, "spdx:algorithm");
    if (field && field->defaults.contains(sha1))
        return {QCryptographicHash::Sha1, sha1};
    return {QCryptographicHash::Sha256, expandName("spdx:checksumAlgorithm_sha256")};
}

/// Fills in one new distribution.
class FileDescriber
{
public:
    FileDescriber(const Records &records, const RecordClass &distribution)
        : m_records(records)
        , m_class(distribution)
        , m_made{addRecord(records, distribution)}
    {}

    Result<FileDistribution> describe(const QString &path)
    {
        const Field *checksum = field("spdx:checksum");
        const RecordClass *checksumClass = checksum ? checksum->targets.value(0) : nullptr;
        const ChecksumMethod method = checksumMethodOf(checksumClass);
        const Result<FileDigest> digest =
            digestOfFile(path, checksumClass ? std::optional(method.algorithm) : std::nullopt);
        if (!digest)
            return digest.error();

        const QString name = QFileInfo(path).fileName();
        fill(field("dct:title"), name);
        fill(field("dcat:byteSize"), QString::number(digest->size));
        fillTypes(typesNamedBy(name));
        if (checksumClass)
            addChecksum(*checksum, *checksumClass, method, digest->checksum);
        if (!m_leftEmpty.isEmpty())
            m_made.remarks.prepend(
                Tr::tr(
                    "For '%1', nothing fitting is known for these fields, so they are empty: %2.")
                    .arg(name, m_leftEmpty.join(", ")));
        return m_made;
    }

private:
    const Field *field(const char *property) const { return fieldNamed(&m_class, property); }

    /// A field that the profile lacks is passed over.
    void fill(const Field *target, const QString &text, Term node = {})
    {
        if (!target)
            return;
        const Reading reading = readTypedText(
            *target, text, target->isTagged ? usualLanguagesOf(*target).value(0) : QString());
        if (reading.value && reading.isUnderstood && target->accepts(reading.value))
            set(*target, node ? node : m_made.record.node, reading.value);
        else
            m_leftEmpty.append(target->label);
    }

    void set(const Field &target, Term node, Term value)
    {
        Edit &edit = m_made.record.edit;
        // What the file is like counts for more than a default.
        edit.added.removeIf([&](const Triple &triple) {
            return triple.subject == node && triple.predicate == target.property();
        });
        edit.append(addValue(m_records, target, node, value));
    }

    // DCAT gives the format of the contents, and the wrapping apart. Where the wrapping cannot be
    // stated, that would promise a plain CSV file, so the file is then described from outside.
    void fillTypes(const NamedTypes &types)
    {
        const FileType outer = types.outer ? *types.outer : FileType();
        const Field *wrapping = nullptr;
        if (outer.wrapping != FileType::Wrapping::None && !outer.mediaType.isEmpty())
            wrapping = field(outer.wrapping == FileType::Wrapping::Package ? "dcat:packageFormat"
                                                                           : "dcat:compressFormat");
        const FileType &shown = wrapping && types.inner ? *types.inner : outer;
        fill(field("dct:format"), shown.format);
        fill(field("dcat:mediaType"), shown.mediaType);
        fill(wrapping, outer.mediaType);
    }

    void addChecksum(const Field &link, const RecordClass &checksumClass,
                     const ChecksumMethod &method, const QString &code)
    {
        const Term node = Term::blank();
        set(link, m_made.record.node, node);
        m_made.record.edit.added += startingTriples(checksumClass, node);
        fill(fieldNamed(&checksumClass, "spdx:algorithm"), method.iri.text(), node);
        fill(fieldNamed(&checksumClass, "spdx:checksumValue"), code, node);
        if (method.algorithm == QCryptographicHash::Sha1)
            m_made.remarks.append(Tr::tr("The checksum is SHA-1, since %1 knows no other.")
                                      .arg(m_records.profile().label()));
    }

    const Records &m_records;
    const RecordClass &m_class;
    FileDistribution m_made;
    QStringList m_leftEmpty;
};

} // namespace

const RecordClass *distributionClassOf(const Profile &profile)
{
    return profile.classByIri(expandName("dcat:Distribution"));
}

Result<FileDistribution> distributionFromFile(const Records &records, const QString &path)
{
    const RecordClass *distribution = distributionClassOf(records.profile());
    if (!distribution)
        return Error{Tr::tr("These rules know no distributions.")};
    return FileDescriber(records, *distribution).describe(path);
}

} // namespace steward
