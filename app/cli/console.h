#pragma once

#include <QIODevice>
#include <QJsonDocument>
#include <QMutex>

#include <memory>

namespace steward {

enum class ExitStatus {
    Done = 0,
    ErrorsFound = 1,
    Failed = 2, ///< Unreadable input, a wrong call, a conflict, or a failed write or request.
};

/// Where a command prints. Results go to the output, and everything else to the errors.
class Console
{
public:
    Console(QIODevice &output, QIODevice &errors);
    /// Holds back what it is given, for work that runs beside other work.
    Console() = default;

    /// One line. Control characters, which a record may hold, are shown rather than obeyed.
    void print(const QString &line);
    void print(const QJsonDocument &json);
    void write(const QByteArray &bytes);
    void note(const QString &line);
    ExitStatus fail(const QString &line);

    /// Prints what `other` has held back.
    void replay(const Console &other);
    /// For a terminal: a line that the next one replaces. Safe from any thread.
    void showStatus(const QString &line);
    /// Whether any result could not be written.
    bool hasLostOutput() const { return m_hasLostOutput; }

private:
    enum class Stream { Output, Errors };

    void send(Stream stream, const QByteArray &bytes);
    void clearStatus();

    QIODevice *m_output = nullptr;
    QIODevice *m_errors = nullptr;
    QList<std::pair<Stream, QByteArray>> m_heldBack;
    std::shared_ptr<QMutex> m_mutex = std::make_shared<QMutex>();
    qsizetype m_statusWidth = 0;
    bool m_hasLostOutput = false;
};

} // namespace steward
