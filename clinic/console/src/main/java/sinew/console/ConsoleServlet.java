package sinew.console;

import static jakarta.servlet.http.HttpServletResponse.SC_METHOD_NOT_ALLOWED;

import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import sinew.console.http.Answer;
import sinew.console.http.Body;
import sinew.console.http.PageFiles;
import sinew.console.http.Refusal;
import sinew.console.http.RequestGuard;
import sinew.console.query.WearerJson;
import sinew.core.session.Session;
import sinew.live.ConsoleAddress;

/** The console's only servlet, so that no request goes round the guard. It is served while there is a session. */
@Component(service = Servlet.class, property = "osgi.http.whiteboard.servlet.pattern=/*")
public final class ConsoleServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    private final transient RequestGuard guard;
    private final transient Routes routes;
    private final transient Site wearers;

    @Activate
    public ConsoleServlet(
            @Reference Session session, @Reference ConsoleAddress address, @Reference OptionalServices services) {
        guard = new RequestGuard(address);
        routes = new Routes(session, services, new PageFiles(address.token()));
        wearers = new WearerRoutes(routes, new WearerJson(session), services, new PageFiles(address.wearerToken()));
    }

    @Deactivate
    void deactivate() {
        routes.close();
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Answer.protect(response);
        try {
            Site site = guard.admit(request) == RequestGuard.Visitor.WEARER ? wearers : routes;
            answer(request, site).send(response);
        } catch (InterruptedException serverIsStopping) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException e) {
            // Once an answer has begun, a failure means that the page has left.
            if (response.isCommitted()) return;
            if (opensThePage(request)) Answer.refuseVisitor(response, Refusal.of(e));
            else Answer.refuse(response, Refusal.of(e));
        }
    }

    private static boolean opensThePage(HttpServletRequest request) {
        String accepted = request.getHeader("Accept");
        return request.getRequestURI().equals("/") && accepted != null && accepted.contains("text/html");
    }

    private static Answer answer(HttpServletRequest request, Site site) throws IOException, InterruptedException {
        return switch (request.getMethod()) {
            case "GET" -> site.get(request.getRequestURI());
            case "POST" -> site.post(request.getRequestURI(), Body.read(request.getInputStream()));
            default -> throw new Refusal(SC_METHOD_NOT_ALLOWED, "the console takes only GET and POST");
        };
    }
}
