#include "core/xlsx/zippackage.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <zip.h>

namespace steward::xlsx {

namespace {

QString entryKey(const QString &name)
{
    const QString key = name.toLower().replace(u'\\', u'/');
    return key.startsWith(u'/') ? key.mid(1) : key;
}

} // namespace

Error damagedWorkbook(const QString &detail)
{
    return {Tr::tr("This workbook is damaged. %1 Ask for a new copy, or let Excel or LibreOffice "
                   "repair it and save it again.")
                .arg(detail)};
}

Error oversizedWorkbook()
{
    return {Tr::tr("This workbook is larger than the limit of %1 MB when it is unpacked. Divide "
                   "the records over several workbooks.")
                .arg(mostUnpackedBytes / 1024 / 1024)};
}

ZipPackage::ZipPackage(QByteArray bytes)
    : m_bytes(std::move(bytes))
{}

bool ZipPackage::startsLikeOne(const QByteArray &bytes)
{
    return bytes.startsWith("PK\x03\x04") || bytes.startsWith("PK\x05\x06");
}

Result<ZipPackage> ZipPackage::open(const QByteArray &bytes)
{
    ZipPackage package(bytes);
    zip_source_t *source =
        zip_source_buffer_create(package.m_bytes.constData(), package.m_bytes.size(), 0, nullptr);
    zip_t *archive = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (!archive) {
        zip_source_free(source);
        return damagedWorkbook(Tr::tr("It cannot be unpacked, and may have been cut short."));
    }
    package.m_archive.reset(archive, zip_discard);
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive, 0); ++index) {
        if (const char *name = zip_get_name(archive, index, 0))
            package.m_entries.insert(entryKey(QString::fromUtf8(name)), index);
    }
    return package;
}

bool ZipPackage::contains(const QString &name) const
{
    return m_entries.contains(entryKey(name));
}

Result<> ZipPackage::checkDeclaredSize() const
{
    quint64 left = mostUnpackedBytes;
    for (const quint64 index : m_entries) {
        zip_stat_t entry;
        if (zip_stat_index(m_archive.get(), index, 0, &entry) != 0)
            continue;
        if (entry.size > left)
            return oversizedWorkbook();
        left -= entry.size;
    }
    return {};
}

Result<QByteArray> ZipPackage::read(const QString &name)
{
    const auto entry = m_entries.constFind(entryKey(name));
    if (entry == m_entries.cend())
        return damagedWorkbook(Tr::tr("Its part '%1' is missing.").arg(shortened(name)));

    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen_index(m_archive.get(), *entry, 0), zip_fclose);
    if (!file && zip_error_code_zip(zip_get_error(m_archive.get())) == ZIP_ER_NOPASSWD) {
        return Error{Tr::tr("This file is a zip archive with a password. Unpack it, and open the "
                            "workbook that is in it.")};
    }

    QByteArray content;
    QByteArray block(qsizetype(64) * 1024, Qt::Uninitialized);
    while (file) {
        const zip_int64_t count = zip_fread(file.get(), block.data(), block.size());
        if (count == 0)
            return content;
        if (count < 0)
            break;
        m_bytesLeft -= count;
        if (m_bytesLeft < 0)
            return oversizedWorkbook();
        content.append(block.constData(), count);
    }
    return damagedWorkbook(Tr::tr("Its part '%1' cannot be unpacked.").arg(shortened(name)));
}

} // namespace steward::xlsx
