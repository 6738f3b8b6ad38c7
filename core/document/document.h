#pragma once

#include "core/document/livefindings.h"
#include "core/rdf/turtlereader.h"

#include <QObject>

namespace steward {

/// For a name that ends in no format that we write.
Error unknownFormatError(const QString &path);

/// An open file: its graph, the profile that it is held to, and its findings.
class Document final : public QObject
{
    Q_OBJECT

public:
    /// `path` is empty for a file that has not been saved yet.
    explicit Document(ProfilePointer profile, ParsedRdf content = {}, QString path = {});

    QString path() const { return m_path; }
    const Graph &graph() const { return m_graph; }
    const Layout &layout() const { return m_layout; }
    const Profile &profile() const { return *m_profile; }
    Records records() const { return {m_graph, *m_profile}; }
    const LiveFindings &findings() const { return *m_findings; }

    /// Changes the forms and the verdict, never the data. Earlier findings point into the old one.
    void setProfile(ProfilePointer profile);
    /// Returns the edit that undoes this one.
    Edit apply(const Edit &edit);

    /// Saves in the format that the name asks for. Findings never stand in the way.
    Result<> save(const QString &path);

signals:
    /// `edit` holds exactly what changed. The findings are up to date already.
    void changed(const steward::Edit &edit);
    void profileChanged();

private:
    QString m_path;
    Graph m_graph;
    Layout m_layout;
    ProfilePointer m_profile;
    std::unique_ptr<LiveFindings> m_findings;
};

} // namespace steward
