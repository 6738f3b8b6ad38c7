#include "core/quality/filetypemarks.h"

#include <QJsonDocument>
#include <QResource>
#include <QVariant>

namespace steward {

const FileTypeMarks &fileTypeMarks()
{
    static const FileTypeMarks marks = [] {
        const QJsonDocument json = QJsonDocument::fromJson(
            QResource(QStringLiteral(":/quality/file-types.json")).uncompressedData());
        const auto codesOf = [&](QStringView mark) {
            const QStringList codes = json[mark].toVariant().toStringList();
            return QSet<QString>(codes.cbegin(), codes.cend());
        };
        return FileTypeMarks{codesOf(u"nonProprietary"), codesOf(u"machineReadable")};
    }();
    return marks;
}

} // namespace steward
