#include "core/base/atomicfile.h"

#include "core/base/tr.h"

#include <QDir>
#include <QSaveFile>

namespace steward {

Result<> writeFileAtomically(const QString &path, const QByteArray &content)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()
        || !file.commit()) {
        return Error{Tr::tr("Cannot save \"%1\": %2")
                         .arg(QDir::toNativeSeparators(path), file.errorString())};
    }
    return {};
}

} // namespace steward
