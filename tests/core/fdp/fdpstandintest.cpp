#include "tests/support/fdp/fdpstandin.h"

#include "tests/core/fdp/samplerecords.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QFileInfo>
#include <QTcpSocket>

using namespace steward;
using namespace steward::testing;

/// Holds the stand-in to what is known of the real server, without our client.
class FdpStandInTest : public QObject
{
    Q_OBJECT

    using Headers = QMap<QByteArray, QByteArray>;
    struct Answer
    {
        int status = 0;
        QByteArray head;
        QByteArray body;

        QJsonObject json() const { return QJsonDocument::fromJson(body).object(); }
        Graph graph() const { return graphOf(body); }
        QString text() const { return QString::number(status) + ' ' + body; }
        QString header(const QString &name) const
        {
            return QString(head).section(name + ": ", 1).section('\r', 0, 0);
        }
    };

    std::unique_ptr<FdpStandIn> m_server;
    QByteArray m_secret;
    Term m_catalogue;

    Answer ask(const QByteArray &method, const QString &path, const QByteArray &body = {},
               const Headers &extra = {})
    {
        Headers headers{{"Accept", "text/turtle"},
                        {"Content-Length", QByteArray::number(body.size())}};
        if (!m_secret.isEmpty())
            headers.insert("Authorization", "Bearer " + m_secret);
        headers.insert(extra);
        QByteArray sent = method + ' ' + path.toUtf8() + " HTTP/1.1\r\n";
        for (const auto &[name, value] : headers.asKeyValueRange())
            sent += name + ": " + value + "\r\n";
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, quint16(m_server->address().port()));
        socket.write(sent + "\r\n" + body);
        QByteArray received;
        while (socket.waitForReadyRead()) {
            received += socket.readAll();
            const qsizetype end = received.indexOf("\r\n\r\n");
            Answer answer{received.mid(9, 3).toInt(), received.left(end), received.mid(end + 4)};
            if (end >= 0 && answer.body.size() == answer.header("Content-Length").toInt())
                return answer;
        }
        return {};
    }

    QString pathOf(Term iri) const { return m_server->addressOf(iri).path(); }
    Answer get(Term iri, const QString &rest = {}) { return ask("GET", pathOf(iri) + rest); }
    Answer setState(Term iri, const QString &state = "PUBLISHED")
    {
        return ask("PUT", pathOf(iri) + "/meta/state",
                   QJsonDocument(QJsonObject{{"current", state}}).toJson());
    }
    static QByteArray bodyOf(const QByteArray &properties, Term parent,
                             const QByteArray &subject = "<>")
    {
        const QByteArray link =
            parent ? "dct:isPartOf <" + parent.text().toUtf8() + '>' : QByteArray();
        return withPrefixes(subject + properties + link + " . " + sample::publisher);
    }
    Term create(const QString &prefix, const QByteArray &properties, Term parent)
    {
        const Answer answer = ask("POST", '/' + prefix, bodyOf(properties, parent));
        if (answer.status != 201)
            qFatal("%s", qPrintable(answer.text()));
        return Term::iri(answer.header("Location"));
    }
    Term createDataset(const QByteArray &title = "Sleep")
    {
        return create("dataset", sample::dataset(title), m_catalogue);
    }
    QList<Term> stored(Term iri, const QByteArray &property) const
    {
        return toList(m_server->record(iri).graph.objects(iri, term(property)));
    }
    Term own(const QString &path) const { return Term::iri(m_server->root().text() + path); }

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void init()
    {
        m_server = std::make_unique<FdpStandIn>(FdpStandIn::Options{"https://fdp.example.org"});
        m_secret = m_server->apiKey();
        m_catalogue = create("catalog", sample::catalogue("Studies"), m_server->root());
    }

    void givesTokensThatExpire()
    {
        QCOMPARE(m_secret.size(), 128);
        m_secret.clear();
        const auto signIn = [this](const QString &email, const QString &password) {
            return ask(
                "POST", "/tokens",
                QJsonDocument(QJsonObject{{"email", email}, {"password", password}}).toJson());
        };
        QCOMPARE(signIn("nobody", "x").status, 400);
        QCOMPARE(signIn(FdpStandIn::email, "").status, 400);
        QCOMPARE(signIn(FdpStandIn::email, "x").status, 401);
        QCOMPARE(signIn("nobody@example.org", "x").status, 401);
        m_secret = signIn(FdpStandIn::email, FdpStandIn::password)
                       .json()
                       .value("token")
                       .toString()
                       .toUtf8();
        QCOMPARE(ask("GET", "/users/current").json().value("role").toString(), "USER");

        m_server->expireTokens();
        QCOMPARE(signIn(FdpStandIn::email, FdpStandIn::password).status, 401);
        QCOMPARE(ask("GET", "/").json().value("message").toString(), "You have to be log in");
    }

    void refusesStrangersInThreeForms()
    {
        m_secret.clear();
        const Answer asText = ask("POST", "/catalog");
        QCOMPARE(asText.text(), "403 You have to be login at first");
        QCOMPARE(asText.header("Content-Type"), "text/turtle");
        const Answer asJson = ask("GET", pathOf(m_catalogue), {}, {{"Accept", "application/json"}});
        QCOMPARE(asJson.json().value("error").toString(), "Forbidden");
        QCOMPARE(ask("PUT", pathOf(m_catalogue)).text(), "403 ");
    }

    void describesItself()
    {
        const QJsonObject bootstrap = ask("GET", "/configs/bootstrap").json();
        QCOMPARE(bootstrap.value("persistentUrl").toString(), "https://fdp.example.org");
        const QJsonArray types =
            QJsonDocument::fromJson(ask("GET", "/resource-definitions").body).array();
        QCOMPARE(bootstrap.value("resourceDefinitions").toArray(), types);
        QCOMPARE(types.last().toObject().value("urlPrefix").toString(), "data-service");
        const Graph spec = ask("GET", "/dataset/spec").graph();
        QVERIFY(spec.mentions(term("dcat:Dataset")) && spec.mentions(term("dcat:Resource")));
        QCOMPARE(ask("GET", "/spec").status, 200);
        QCOMPARE(ask("GET", "/nothing/spec").status, 404);
        QCOMPARE(ask("GET", "/", {}, {{"Accept", "application/json"}}).status, 406);
        QVERIFY(ask("GET", "/?format=rdf").body.contains("<rdf:RDF"));
    }

    void addsContainersAndAProfileOnReading()
    {
        const Term other =
            create("catalog", sample::catalogue("Other") + "ex:a _:mine ; ex:b _:mine ; ",
                   m_server->root());
        for (const Term catalogue : {m_catalogue, other}) {
            const Graph served = get(catalogue).graph();
            QCOMPARE(served.object(own("/dataset/"), standin::ldp("membershipResource")),
                     catalogue);
            QVERIFY(served.object(served.object(catalogue, term("dct:conformsTo")), rdfs::label));
            QVERIFY(stored(catalogue, "dct:conformsTo").isEmpty());
        }
        QVERIFY(!get(other).body.contains("_:mine"));
    }

    void hidesDraftsExceptFromTheContainer()
    {
        const Term draft = createDataset();
        setState(m_catalogue);
        QVERIFY(get(m_catalogue, "/page/dataset").graph().mentions(draft));
        m_secret.clear();
        const Graph served = get(m_catalogue).graph();
        QVERIFY(!served.object(m_catalogue, term("dcat:dataset")));
        QCOMPARE(served.object(own("/dataset/"), standin::ldp("contains")), draft);
        QVERIFY(!get(m_catalogue, "/page/dataset").graph().mentions(draft));
        QCOMPARE(get(draft).status, 403);
    }

    void pagesInTitleOrder()
    {
        QVERIFY(get(m_catalogue, "/page/dataset").header("Link").contains("page=-1"));
        const Term last = createDataset("Z");
        for (int number = 0; number < 10; ++number)
            createDataset(QByteArray::number(number));
        const Answer first = get(m_catalogue, "/page/dataset");
        QCOMPARE(first.graph().subjects(rdf::type, term("dcat:Dataset")).size(), 10U);
        QVERIFY(first.header("Link").contains("next") && !first.header("Link").contains("prev"));
        const Answer second = get(m_catalogue, "/page/dataset?page=1");
        QCOMPARE(toList(second.graph().subjects(rdf::type, term("dcat:Dataset"))), QList{last});
        QVERIFY(!second.header("Link").contains("next") && second.header("Link").contains("prev"));
        QVERIFY(ask("GET", "/page/catalog").graph().mentions(m_catalogue));
        QCOMPARE(ask("GET", "/page/dataset").text().trimmed(), "200");
    }

    void tellsTheStateOnlyWhenSignedIn()
    {
        const Term dataset = createDataset();
        setState(m_catalogue);
        const QJsonObject meta = get(m_catalogue, "/meta").json();
        QCOMPARE(meta["state"]["current"].toString(), "PUBLISHED");
        QCOMPARE(meta["state"]["children"][dataset.text()].toString(), "DRAFT");
        QCOMPARE(meta["member"]["user"]["email"].toString(), FdpStandIn::email);
        QCOMPARE(meta["path"][m_catalogue.text()]["parent"].toString(), m_server->root().text());
        m_secret.clear();
        QVERIFY(get(m_catalogue, "/meta").json().value("state").isNull());
    }

    void createsUnderANewName()
    {
        const QByteArray body =
            bodyOf(sample::dataset("Sleep") + "dcat:distribution ex:d ; ex:self ex:mine ; ",
                   m_catalogue, "ex:mine");
        const Term first = Term::iri(ask("POST", "/dataset", body).header("Location"));
        const Term second = Term::iri(ask("POST", "/dataset", body).header("Location"));
        QCOMPARE(stored(m_catalogue, "dcat:dataset"), (QList{first, second}));
        QVERIFY(first.text().startsWith("https://fdp.example.org/dataset/"));
        QVERIFY(!m_server->record(first).isPublished);
        QCOMPARE(stored(first, "ex:self"), QList{term("ex:mine")});
        QVERIFY(stored(first, "dcat:distribution").isEmpty());
    }

    void refusesWrongParents()
    {
        const auto under = [this](Term parent) {
            return ask("POST", "/dataset", bodyOf(sample::dataset("Sleep"), parent)).text();
        };
        QCOMPARE(under({}), "400 Metadata has no parent");
        QCOMPARE(ask("POST", "/catalog", bodyOf(sample::catalogue("C"), {})).text(),
                 "400 Not parent uri");
        QCOMPARE(under(own("/catalog/none")), "403 You are not allow to add new entry");
        QVERIFY(under(term("ex:elsewhere")).startsWith("404 Resource with provided uri prefix"));
        QVERIFY(under(createDataset()).startsWith("400 Parent is not of correct type"));
        m_secret = m_server->apiKey(FdpStandIn::adminEmail);
        QVERIFY(under(own("/catalog/none")).startsWith("400 Parent is not of type"));
    }

    void comparesTheContentTypeAsAWhole()
    {
        const QByteArray xml = get(m_catalogue, "?format=rdf").body;
        QCOMPARE(ask("POST", "/catalog", xml, {{"Content-Type", "application/rdf+xml"}}).status,
                 201);
        QCOMPARE(
            ask("POST", "/catalog", xml, {{"Content-Type", "application/rdf+xml;charset=UTF-8"}})
                .text(),
            "400 Unable to read RDF (parse exception)");
    }

    void rejectsBeforeAddingDefaults()
    {
        const QByteArray body = bodyOf(
            sample::distribution("File").replace("dct:license", "ex:other"), createDataset());
        QSet<Term> focuses;
        for (int attempt = 0; attempt < 2; ++attempt) {
            const Answer answer = ask("POST", "/distribution", body);
            QCOMPARE(answer.status, 400);
            QCOMPARE(standin::firstObject(answer.graph(), term("sh:resultPath")),
                     term("dct:license"));
            QVERIFY(!answer.body.contains("resultMessage"));
            focuses.insert(standin::firstObject(answer.graph(), term("sh:focusNode")));
        }
        QCOMPARE(focuses.size(), 2);
        QVERIFY(m_server->records("distribution").isEmpty());
    }

    void addsAndOverwritesTriples()
    {
        const Term catalogue =
            create("catalog",
                   sample::catalogue("C")
                       + "a ex:Special ; dcat:themeTaxonomy ex:t ; rdfs:label 'Mine' ; ",
                   m_server->root());
        QCOMPARE(stored(catalogue, "rdf:type"),
                 (QList{term("dcat:Resource"), term("dcat:Catalog")}));
        QCOMPARE(stored(catalogue, "rdfs:label"), QList{term("'C'")});
        QCOMPARE(stored(catalogue, "dct:license"),
                 QList{term("<http://purl.org/NET/rdflicense/cc-zero1.0>")});
        QCOMPARE(stored(catalogue, "dct:language"),
                 QList{term("<http://id.loc.gov/vocabulary/iso639-1/en>")});
        QCOMPARE(stored(catalogue, "dct:accessRights"),
                 QList{Term::iri(catalogue.text() + "#accessRights")});
        const Graph before = get(catalogue).graph();
        QVERIFY(before.object(catalogue, standin::sio("SIO_000628")).text().contains("/metrics/"));
        QCOMPARE(before.object(catalogue, standin::fdpo("metadataIdentifier")).text(),
                 catalogue.text() + "#identifier");

        const Term modified = standin::fdpo("metadataModified");
        const Term dataset = create("dataset", sample::dataset("Sleep"), catalogue);
        const Term time = get(dataset).graph().object(dataset, modified);
        const Graph after = get(catalogue).graph();
        QVERIFY(time != before.object(catalogue, modified));
        QCOMPARE(after.object(catalogue, modified), time);
        QCOMPARE(ask("GET", "/").graph().object(m_server->root(), modified), time);
        QCOMPARE(after.object(catalogue, term("dct:issued")),
                 before.object(catalogue, standin::fdpo("metadataIssued")));
        QCOMPARE(toList(after.objects(catalogue, term("dcat:themeTaxonomy"))),
                 QList{term("ex:health")});
    }

    void replacesEverythingAndRenamesNothing()
    {
        const Term orphan = createDataset();
        const QList<Term> issued = stored(m_catalogue, "dct:issued");
        const Answer answer = ask("PUT", pathOf(m_catalogue),
                                  bodyOf(sample::catalogue("New"), m_server->root(), "ex:mine"),
                                  {{"If-Match", "stale"}});
        QCOMPARE(answer.status, 200);
        QVERIFY(!get(m_catalogue).head.contains("ETag"));
        QCOMPARE(answer.graph().object(term("ex:mine"), term("dct:title")), term("'New'@en"));
        QVERIFY(stored(m_catalogue, "dct:title").isEmpty());
        QCOMPARE(stored(m_catalogue, "dct:issued"), issued);
        QVERIFY(stored(m_catalogue, "dcat:dataset").isEmpty());
        QCOMPARE(get(orphan).status, 200);
    }

    void losesARecordThatLinksToAnUnknownChild()
    {
        const QByteArray body =
            bodyOf(sample::catalogue("C") + "dcat:dataset ex:unknown ; ", m_server->root());
        QCOMPARE(ask("PUT", pathOf(m_catalogue), body).status, 200);
        QVERIFY(get(m_catalogue).text().startsWith("404 Metadata info"));
    }

    void publishesOneRecordOnce()
    {
        const Term dataset = createDataset();
        QCOMPARE(setState(m_catalogue).status, 200);
        QVERIFY(!m_server->record(dataset).isPublished);
        QCOMPARE(setState(m_catalogue).text(), "400 Metadata is already published");
        QCOMPARE(setState(m_catalogue, "DRAFT").text(), "400 You can not change state to DRAFT");
    }

    void letsOnlyAnAdministratorDelete()
    {
        create("distribution", sample::distribution("File"), createDataset());
        QCOMPARE(ask("DELETE", pathOf(m_catalogue)).status, 403);
        m_secret = m_server->apiKey(FdpStandIn::adminEmail);
        QCOMPARE(ask("DELETE", pathOf(m_catalogue)).status, 204);
        QVERIFY(m_server->records().isEmpty());
        QVERIFY(!ask("GET", "/").graph().mentions(m_catalogue));
    }

    void dropsAConnectionBeforeOrAfterTheEffect()
    {
        m_server->failAt(1, StandInFault::dropBefore());
        m_server->failAt(2, StandInFault::dropAfter());
        QCOMPARE(setState(m_catalogue).status, 0);
        QVERIFY(!m_server->record(m_catalogue).isPublished);
        QCOMPARE(setState(m_catalogue).status, 0);
        QVERIFY(m_server->record(m_catalogue).isPublished);
        QCOMPARE(get(m_catalogue).status, 200);
    }
};

STEWARD_TEST(FdpStandInTest)
#include "fdpstandintest.moc"
