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
    : m_output(output)
    , m_errors(errors)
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
    m_hasLostOutput |= !writeAndFlush(m_output, bytes);
}

void Console::note(const QString &line)
{
    writeAndFlush(m_errors, harmlessLine(line));
}

ExitStatus Console::fail(const QString &line)
{
    note(line);
    return ExitStatus::Failed;
}

} // namespace steward
