#pragma once

#include <QIODevice>
#include <QJsonDocument>

namespace steward {

enum class ExitStatus {
    Done = 0,
    ErrorsFound = 1,
    Failed = 2, ///< Unreadable input, a wrong call or a failed write.
};

/// Where a command prints. Results go to the output, and everything else to the errors.
class Console
{
public:
    Console(QIODevice &output, QIODevice &errors);

    /// One line. Control characters, which a record may hold, are shown rather than obeyed.
    void print(const QString &line);
    void print(const QJsonDocument &json);
    void write(const QByteArray &bytes);
    void note(const QString &line);
    ExitStatus fail(const QString &line);

    /// Whether any result could not be written.
    bool hasLostOutput() const { return m_hasLostOutput; }

private:
    QIODevice &m_output;
    QIODevice &m_errors;
    bool m_hasLostOutput = false;
};

} // namespace steward
