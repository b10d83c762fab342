package org.gridwork.faces.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.faces.FacesException;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Carries a snapshot in a hidden field, for views that have no state. The signature ties it to the view, the control
 * and the signed-in user.
 */
@Internal
public final class SignedField {
    /** The context parameter with a secret that several servers share. Without it, each start makes its own. */
    static final String KEY_PARAMETER = "org.gridwork.SIGNING_KEY";

    private static final String ALGORITHM = "HmacSHA256";
    private static final int KEY_LENGTH = 32;
    private static final Object KEY_LOCK = new Object();

    private SignedField() {}

    private static String name(FacesContext context, String clientId) {
        return clientId + UINamingContainer.getSeparatorChar(context) + "state";
    }

    /** Writes the field for a control in a stateless view. */
    public static void write(
            FacesContext context, String clientId, Snapshot snapshot, BiConsumer<String, String> hidden) {
        hidden.accept(name(context, clientId), value(context, clientId, snapshot.text()));
    }

    private static String value(FacesContext context, String clientId, String text) {
        String payload = Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
        return payload + "." + signature(context, clientId, payload);
    }

    /** The text that the request carries; null if there is none, or if this application did not sign it. */
    static @Nullable String read(FacesContext context, String clientId) {
        String value = context.isPostback()
                ? context.getExternalContext().getRequestParameterMap().get(name(context, clientId))
                : null;
        if (value == null || value.indexOf('.') < 0) {
            return null;
        }
        String payload = value.substring(0, value.indexOf('.'));
        byte[] expected = (payload + "." + signature(context, clientId, payload)).getBytes(UTF_8);
        return MessageDigest.isEqual(expected, value.getBytes(UTF_8))
                ? new String(Base64.getUrlDecoder().decode(payload), UTF_8)
                : null;
    }

    /** A text that users cannot know, for hashes that they can read. Empty where the view state hides those. */
    public static String secretIfStateless(FacesContext context) {
        return context.getViewRoot().isTransient() ? signature(context, "", "stamp") : "";
    }

    /** A hash of a text, from which users cannot guess that text. */
    public static String concealed(FacesContext context, String text) {
        return signature(context, "", "concealed " + text);
    }

    private static String signature(FacesContext context, String clientId, String payload) {
        String user = Objects.toString(context.getExternalContext().getRemoteUser(), "");
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key(context.getExternalContext()));
            for (String part : List.of(context.getViewRoot().getViewId(), clientId, user, payload)) {
                mac.update((part.length() + ":" + part).getBytes(UTF_8));
            }
            return Base64.getUrlEncoder().withoutPadding().encodeToString(mac.doFinal());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
        }
    }

    private static SecretKeySpec key(ExternalContext external) {
        Map<String, Object> application = external.getApplicationMap();
        if (application.get(SignedField.class.getName()) instanceof SecretKeySpec key) {
            return key;
        }
        synchronized (KEY_LOCK) {
            return (SecretKeySpec) application.computeIfAbsent(
                    SignedField.class.getName(),
                    name -> new SecretKeySpec(secret(external.getInitParameter(KEY_PARAMETER)), ALGORITHM));
        }
    }

    private static byte[] secret(@Nullable String configured) {
        if (configured == null) {
            byte[] random = new byte[KEY_LENGTH];
            new SecureRandom().nextBytes(random);
            return random;
        }
        if (configured.strip().length() < KEY_LENGTH) {
            throw new FacesException(
                    "The context parameter " + KEY_PARAMETER + " needs at least " + KEY_LENGTH + " characters");
        }
        return configured.strip().getBytes(UTF_8);
    }
}
