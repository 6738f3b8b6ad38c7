#pragma once

#include "core/profile/profile.h"

namespace steward {

/// Which rules to work by: a built-in profile, shapes files, or a profile with extensions.
struct RuleChoice
{
    QString profileId;
    QStringList shapesFiles;

    bool isEmpty() const { return profileId.isEmpty() && shapesFiles.isEmpty(); }
    friend bool operator==(const RuleChoice &, const RuleChoice &) = default;
};

/// The built-in profiles, and the way to load any rules. Any thread may load from it.
class ProfileLibrary
{
public:
    struct Entry
    {
        QString id;
        QString label;
        QStringList files;
    };

    explicit ProfileLibrary(VocabularyLibrary vocabularies = {});

    /// The first is the default.
    const QList<Entry> &entries() const { return m_entries; }
    const VocabularyLibrary &vocabularies() const { return m_vocabularies; }

    /// A profile of entries(); the default for an empty `id`.
    ProfilePointer builtIn(const QString &id) const;
    /// An empty choice gives the default profile. An error names the file that is at fault.
    /// A built-in profile by itself is read once; shapes files may change, so are read each time.
    Result<ProfilePointer> load(const RuleChoice &choice) const;

private:
    Result<ProfilePointer> build(const RuleChoice &choice) const;

    VocabularyLibrary m_vocabularies;
    QList<Entry> m_entries;
    mutable QHash<QString, ProfilePointer> m_loaded;
};

} // namespace steward
