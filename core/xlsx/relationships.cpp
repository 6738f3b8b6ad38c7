#include "core/xlsx/relationships.h"

#include "core/xlsx/xmlpart.h"

#include <QDir>
#include <QUrl>

namespace steward::xlsx {

namespace {

QString partNamed(const ZipPackage &package, const QString &folder, QString target)
{
    target.replace(u'\\', u'/');
    const QString name = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target);
    return package.contains(name) ? name : QUrl::fromPercentEncoding(name.toUtf8());
}

} // namespace

Result<Relationships> relationshipsOf(ZipPackage &package, const QString &part)
{
    const QString folder = part.left(part.lastIndexOf(u'/') + 1);
    const QString name = folder + "_rels/" + part.mid(folder.size()) + ".rels";
    Relationships relationships;
    if (!package.contains(name))
        return relationships;

    XmlPart xml(name, package.read(name));
    xml.forEach(u"Relationship", [&] {
        const QString type = xml.attribute(u"Type").section(u'/', -1);
        const QString target = xml.attribute(u"Target");
        relationships.insert(
            xml.attribute(u"Id"),
            {type, type == u"hyperlink" ? target : partNamed(package, folder, target)});
    });
    if (!xml.outcome())
        return xml.outcome().error();
    return relationships;
}

QString targetOfType(const Relationships &relationships, QStringView type)
{
    for (const Relationship &relationship : relationships) {
        if (relationship.type == type)
            return relationship.target;
    }
    return {};
}

} // namespace steward::xlsx
