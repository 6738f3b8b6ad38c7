#include "app/cli/console.h"

#include "core/base/controls.h"

#include <QFileDevice>

namespace steward {
namespace {

QByteArray harmlessLine(const QString &line)
{
    return withControlsSpelled(line).toUtf8() + '\n';
}

bool writeAndFlush(QIODevice &device, const QByteArray &bytes)
{
    auto *file = qobject_cast<QFileDevice *>(&device);
    return device.write(bytes) == bytes.size() && (!file || file->flush());
}

} // namespace

Console::Console(QIODevice &output, QIODevice &errors)
    : m_output(&output)
    , m_errors(&errors)
{}

void Console::print(const QString &line)
{
    write(harmlessLine(line));
}

void Console::print(const QJsonDocument &json)
{
    print(QString::fromUtf8(json.toJson(QJsonDocument::Compact)));
}

void Console::write(const QByteArray &bytes)
{
    send(Stream::Output, bytes);
}

void Console::note(const QString &line)
{
    send(Stream::Errors, harmlessLine(line));
}

ExitStatus Console::fail(const QString &line)
{
    note(line);
    return ExitStatus::Failed;
}

void Console::replay(const Console &other)
{
    for (const auto &[stream, bytes] : other.m_heldBack)
        send(stream, bytes);
}

void Console::showStatus(const QString &line)
{
    const QMutexLocker lock(m_mutex.get());
    clearStatus();
    if (m_errors && writeAndFlush(*m_errors, withControlsSpelled(line).toUtf8()))
        m_statusWidth = line.size();
}

void Console::send(Stream stream, const QByteArray &bytes)
{
    const QMutexLocker lock(m_mutex.get());
    clearStatus();
    if (!m_output)
        m_heldBack.append({stream, bytes});
    else if (stream == Stream::Output)
        m_hasLostOutput |= !writeAndFlush(*m_output, bytes);
    else
        writeAndFlush(*m_errors, bytes);
}

void Console::clearStatus()
{
    if (m_statusWidth > 0)
        writeAndFlush(*m_errors, '\r' + QByteArray(std::exchange(m_statusWidth, 0), ' ') + '\r');
}

} // namespace steward
