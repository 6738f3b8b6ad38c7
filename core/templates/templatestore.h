#pragma once

#include "core/templates/recordtemplate.h"

#include <QStringList>

namespace steward {

struct StoredTemplate
{
    QString name;
    QString path;
    RecordTemplate content;
};

/// A steward's templates: a folder with a Turtle file for each. It keeps nothing in memory, so two
/// windows see each other's changes.
class TemplateStore
{
public:
    static constexpr int formatVersion = 1;

    struct Contents
    {
        QList<StoredTemplate> templates; ///< By name.
        QStringList faults;              ///< A sentence for each file that cannot be used.

        /// Null where there is none. Letter case does not tell names apart.
        const StoredTemplate *named(const QString &name) const;
    };

    explicit TemplateStore(QString folder);

    /// Never changes a file, whatever is wrong with it.
    Contents read() const;
    /// Takes the place of a template of that name.
    Result<> save(const QString &name, const RecordTemplate &content) const;
    /// Fails where another has the name.
    Result<> rename(const StoredTemplate &stored, const QString &name) const;
    Result<> remove(const StoredTemplate &stored) const;

private:
    Result<> write(const QString &path, const QString &name, const RecordTemplate &content) const;

    QString m_folder;
};

} // namespace steward
