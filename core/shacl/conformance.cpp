#include "core/shacl/conformance.h"

namespace steward {

Conformance::Conformance(std::function<bool(const NodeAndShape &)> evaluate)
    : m_evaluate(std::move(evaluate))
{}

bool Conformance::conforms(const NodeAndShape &question)
{
    if (const int ring = question.shape->ring)
        return ring == m_search.ring ? assume(question) : solveRing(question);
    // A property shape with no nested shapes is checked more quickly than it is looked up.
    const bool isFlat = std::ranges::all_of(
        question.shape->constraints, [](const Constraint &each) { return each.shapes.empty(); });
    if (isFlat)
        return m_evaluate(question);
    if (const auto known = m_plainAnswers.constFind(question); known != m_plainAnswers.cend())
        return *known;
    const bool answer = m_evaluate(question);
    m_plainAnswers.insert(question, answer);
    return answer;
}

bool Conformance::assume(const NodeAndShape &question)
{
    Answer &answer = m_ringAnswers[question];
    if (!answer.isStarted)
        m_search.stack.append(question);
    if (answer.conforms)
        answer.askers.append(m_search.current);
    return answer.conforms;
}

bool Conformance::solveRing(const NodeAndShape &question)
{
    Search outer = std::exchange(m_search, {question.shape->ring, question, {question}});
    while (!m_search.stack.isEmpty()) {
        const NodeAndShape current = m_search.current = m_search.stack.last();
        const qsizetype height = m_search.stack.size();
        if (m_ringAnswers[current].isSettled) {
            m_search.stack.removeLast();
            continue;
        }
        m_ringAnswers[current].isStarted = true;
        const bool conforms = m_evaluate(current);
        if (m_search.stack.size() > height)
            continue; // It raised new questions; come back when those are answered.

        m_ringAnswers[current].isSettled = true;
        if (conforms)
            continue;
        // An answer only ever turns from yes to no, so this ends.
        m_ringAnswers[current].conforms = false;
        for (const NodeAndShape &asker : std::exchange(m_ringAnswers[current].askers, {})) {
            Answer &stale = m_ringAnswers[asker];
            if (stale.conforms && std::exchange(stale.isSettled, false))
                m_search.stack.append(asker);
        }
    }
    m_search = std::move(outer);
    return m_ringAnswers.value(question).conforms;
}

} // namespace steward
