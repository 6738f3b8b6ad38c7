#include "app/cli/listing.h"

#include <QJsonArray>
#include <QJsonObject>

namespace steward {

void printListing(const QList<std::pair<QString, QString>> &entries, const QString &format,
                  Console &console)
{
    QJsonArray array;
    for (const auto &[id, label] : entries) {
        if (format == u"json")
            array.append(QJsonObject{{"id", id}, {"label", label}});
        else
            console.print(id.leftJustified(28) + ' ' + label);
    }
    if (format == u"json")
        console.print(QJsonDocument(array));
}

} // namespace steward
