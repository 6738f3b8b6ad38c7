#include "core/rdf/raptor.h"

#include "core/base/tr.h"

#include <QLibrary>
#include <QMutex>

#include <raptor2.h>

#include <algorithm>
#include <memory>
#include <optional>

namespace steward {
namespace {

/// The functions that we call, with the types that Raptor's header gives them.
class RaptorLibrary
{
    // These two are made first: the members below are resolved through them.
    QLibrary m_library{QStringLiteral(STEWARD_RAPTOR_LIBRARY), 0};
    bool m_isComplete = true;

    template <typename Function>
    Function *resolve(const char *name)
    {
        const QFunctionPointer function = m_library.resolve(name);
        m_isComplete = m_isComplete && function;
        return reinterpret_cast<Function *>(function);
    }

public:
    bool isComplete() const { return m_isComplete; }
    QString errorString() const { return m_library.errorString(); }

#define STEWARD_RESOLVE(member, name) decltype(name) *const member = resolve<decltype(name)>(#name)
    STEWARD_RESOLVE(newWorld, raptor_new_world_internal);
    STEWARD_RESOLVE(setFlag, raptor_world_set_flag);
    STEWARD_RESOLVE(setLogHandler, raptor_world_set_log_handler);
    STEWARD_RESOLVE(newParser, raptor_new_parser);
    STEWARD_RESOLVE(freeParser, raptor_free_parser);
    STEWARD_RESOLVE(setOption, raptor_parser_set_option);
    STEWARD_RESOLVE(setStatementHandler, raptor_parser_set_statement_handler);
    STEWARD_RESOLVE(parseStart, raptor_parser_parse_start);
    STEWARD_RESOLVE(parseChunk, raptor_parser_parse_chunk);
    STEWARD_RESOLVE(newUri, raptor_new_uri);
    STEWARD_RESOLVE(freeUri, raptor_free_uri);
    STEWARD_RESOLVE(uriText, raptor_uri_as_string);
#undef STEWARD_RESOLVE
};

/// One for the life of the process: closing Raptor would also close libxml2 for everyone else.
class RaptorWorld
{
public:
    RaptorWorld()
        : m_world(m_raptor.isComplete() ? m_raptor.newWorld(RAPTOR_VERSION) : nullptr)
    {
        if (!m_world)
            return;
        m_raptor.setFlag(m_world, RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, 1);
        m_raptor.setFlag(m_world, RAPTOR_WORLD_FLAG_URI_INTERNING, 0);
        m_raptor.setLogHandler(m_world, this, onMessage);
    }

    Result<> parse(const QByteArray &xml, const char *base, const RaptorSink &sink)
    {
        const QMutexLocker lock(&m_mutex);
        const std::unique_ptr<raptor_parser, decltype(&raptor_free_parser)> parser(
            m_world ? m_raptor.newParser(m_world, "rdfxml") : nullptr, m_raptor.freeParser);
        if (!parser) {
            return Error{Tr::tr("RDF/XML needs the Raptor library, which cannot be loaded: %1")
                             .arg(m_raptor.errorString())};
        }
        m_sink = &sink;
        m_complaint.reset();
        m_raptor.setOption(parser.get(), RAPTOR_OPTION_NO_NET, nullptr, 1);
        m_raptor.setOption(parser.get(), RAPTOR_OPTION_NO_FILE, nullptr, 1);
        m_raptor.setOption(parser.get(), RAPTOR_OPTION_LOAD_EXTERNAL_ENTITIES, nullptr, 0);
        m_raptor.setStatementHandler(parser.get(), this, onStatement);
        if (!feed(parser.get(), xml, base) || m_complaint)
            return Error{Tr::tr("This is not valid RDF/XML. %1").arg(m_complaint.value_or(""))};
        return {};
    }

private:
    bool feed(raptor_parser *parser, QByteArrayView xml, const char *base)
    {
        constexpr qsizetype chunkSize = 64 * 1024; // libxml2 refuses very large chunks.
        const std::unique_ptr<raptor_uri, decltype(&raptor_free_uri)> baseUri(
            m_raptor.newUri(m_world, reinterpret_cast<const uchar *>(base)), m_raptor.freeUri);
        int status = m_raptor.parseStart(parser, baseUri.get());
        while (status == 0 && !xml.isEmpty()) {
            const QByteArrayView chunk = xml.first(std::min(chunkSize, xml.size()));
            xml = xml.sliced(chunk.size());
            status = m_raptor.parseChunk(parser, reinterpret_cast<const uchar *>(chunk.data()),
                                         size_t(chunk.size()), xml.isEmpty());
        }
        return status == 0;
    }

    static void onMessage(void *handle, raptor_log_message *message)
    {
        RaptorWorld &world = *static_cast<RaptorWorld *>(handle);
        // Even a warning can mean that something was skipped.
        if (message->level >= RAPTOR_LOG_LEVEL_WARN && !world.m_complaint)
            world.m_complaint = QString::fromUtf8(message->text);
    }

    static void onStatement(void *handle, raptor_statement *statement)
    {
        const RaptorWorld &world = *static_cast<RaptorWorld *>(handle);
        if (!world.m_complaint) {
            (*world.m_sink)(world.termOf(*statement->subject), world.termOf(*statement->predicate),
                            world.termOf(*statement->object));
        }
    }

    RaptorTerm termOf(const raptor_term &term) const
    {
        const auto text = [](const uchar *bytes) { return reinterpret_cast<const char *>(bytes); };
        if (term.type == RAPTOR_TERM_TYPE_URI)
            return {RaptorTerm::Kind::Iri, text(m_raptor.uriText(term.value.uri))};
        if (term.type == RAPTOR_TERM_TYPE_BLANK)
            return {RaptorTerm::Kind::Blank, text(term.value.blank.string)};
        return {RaptorTerm::Kind::Text, text(term.value.literal.string)};
    }

    RaptorLibrary m_raptor;
    raptor_world *m_world;
    QMutex m_mutex;
    const RaptorSink *m_sink = nullptr;
    std::optional<QString> m_complaint;
};

} // namespace

Result<> parseWithRaptor(const QByteArray &xml, const char *base, const RaptorSink &sink)
{
    static RaptorWorld world;
    return world.parse(xml, base, sink);
}

} // namespace steward
