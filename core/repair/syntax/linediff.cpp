#include "core/repair/syntax/linediff.h"

#include "core/repair/syntax/textscan.h"

#include <span>
#include <unordered_map>
#include <vector>

namespace steward {
namespace {

using Lines = std::span<const std::string_view>;

std::vector<std::string_view> linesOf(const QByteArray &bytes)
{
    const std::string_view text(bytes.constData(), bytes.size());
    std::vector<std::string_view> lines;
    for (size_t at = 0; at < text.size(); at = syntax::nextLine(text, at))
        lines.push_back(text.substr(at, syntax::lineEnd(text, at) - at));
    return lines;
}

/// How many lines to pass on each side to reach the nearest line that both have.
std::pair<size_t, size_t> changedLengths(Lines before, Lines after)
{
    std::unordered_map<std::string_view, size_t> seenBefore;
    std::unordered_map<std::string_view, size_t> seenAfter;
    for (size_t step = 0; step < std::max(before.size(), after.size()); ++step) {
        if (step < before.size() && step < after.size() && before[step] == after[step])
            return {step, step};
        if (step < before.size()) {
            if (const auto found = seenAfter.find(before[step]); found != seenAfter.end())
                return {step, found->second};
            seenBefore.emplace(before[step], step);
        }
        if (step < after.size()) {
            if (const auto found = seenBefore.find(after[step]); found != seenBefore.end())
                return {found->second, step};
            seenAfter.emplace(after[step], step);
        }
    }
    return {before.size(), after.size()};
}

QStringList decodedLines(Lines lines)
{
    QStringList texts;
    for (const std::string_view line : lines)
        texts.append(QString::fromUtf8(line.data(), qsizetype(line.size())));
    return texts;
}

} // namespace

QList<DiffLine> lineDiff(const QByteArray &before, const QByteArray &after)
{
    const std::vector<std::string_view> oldLines = linesOf(before);
    const std::vector<std::string_view> newLines = linesOf(after);
    Lines oldRest = oldLines;
    Lines newRest = newLines;
    QList<DiffLine> changes;
    while (!oldRest.empty() || !newRest.empty()) {
        if (!oldRest.empty() && !newRest.empty() && oldRest.front() == newRest.front()) {
            oldRest = oldRest.subspan(1);
            newRest = newRest.subspan(1);
            continue;
        }
        const auto [removed, added] = changedLengths(oldRest, newRest);
        changes.append({int(oldLines.size() - oldRest.size()) + 1,
                        int(newLines.size() - newRest.size()) + 1,
                        decodedLines(oldRest.first(removed)), decodedLines(newRest.first(added))});
        oldRest = oldRest.subspan(removed);
        newRest = newRest.subspan(added);
    }
    return changes;
}

} // namespace steward
