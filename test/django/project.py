"""
A Django REST Framework backend with simplejwt, for the browser tests. test/django.ts runs it.

Given the path of a new database, it prints its first port and serves on loopback until its input closes.
"""

import secrets
import sys
import threading

import django
from django.conf import settings

settings.configure(
    SECRET_KEY=secrets.token_hex(32),
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    USE_TZ=True,
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": sys.argv[1]}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    # The default hasher is slow on purpose, and each test signs in.
    PASSWORD_HASHERS=["django.contrib.auth.hashers.MD5PasswordHasher"],
    INSTALLED_APPS=[
        "django.contrib.auth",
        "django.contrib.contenttypes",
        "corsheaders",
        "rest_framework",
        "rest_framework_simplejwt.token_blacklist",
    ],
    MIDDLEWARE=["corsheaders.middleware.CorsMiddleware", f"{__name__}.obey_test"],
    CORS_ALLOWED_ORIGIN_REGEXES=[r"^http://127\.0\.0\.1:\d+$"],
    CORS_ALLOW_CREDENTIALS=True,
    CORS_ALLOW_HEADERS=["authorization", "content-type", "x-tenant"],
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [f"{__name__}.HeaderAuthentication"],
        "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    },
    SIMPLE_JWT={"ROTATE_REFRESH_TOKENS": True, "BLACKLIST_AFTER_ROTATION": True},
    LOGGING={
        "version": 1,
        # Tests ask for error statuses, so only exceptions are printed.
        "filters": {"raised": {"()": lambda: lambda record: record.exc_info}},
        "handlers": {"stderr": {"class": "logging.StreamHandler", "filters": ["raised"]}},
        "loggers": {"django": {"handlers": ["stderr"]}, "django.server": {"level": "CRITICAL"}},
    },
)
django.setup()

# These read the settings as they load.
from django.contrib.auth.models import User
from django.core.handlers.wsgi import WSGIHandler
from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.db import connection, models
from django.http import JsonResponse
from django.urls import path
from rest_framework_simplejwt.authentication import JWTAuthentication
from rest_framework_simplejwt.exceptions import InvalidToken


# Authentication. DRF's views look these classes up as they load, so they come first.


class HeaderAuthentication(JWTAuthentication):
    def get_validated_token(self, raw_token):
        token = super().get_validated_token(raw_token)
        if token["jti"] in control.expired:
            raise InvalidToken()
        return token


class CookieAuthentication(HeaderAuthentication):
    def get_header(self, request):
        access = request.COOKIES.get("access")
        return f"Bearer {access}".encode() if access else None


from rest_framework import generics, pagination, serializers
from rest_framework.decorators import api_view, authentication_classes, permission_classes
from rest_framework.response import Response
from rest_framework_simplejwt import views as jwt
from rest_framework_simplejwt.tokens import AccessToken


class TokensInCookies:
    """Keeps a simplejwt view's tokens in HttpOnly cookies. Only `access` is in the body too."""

    def get_serializer(self, data):
        return super().get_serializer(data={**data, "refresh": self.request.COOKIES.get("refresh")})

    def post(self, request):
        response = super().post(request)
        for name in ("access", "refresh"):
            if name in response.data:
                response.set_cookie(name, response.data[name], path="/cookie/", httponly=True)
            else:
                response.delete_cookie(name, path="/cookie/")
        response.data.pop("refresh", None)
        return response


def in_cookies(view):
    return type(view.__name__, (TokensInCookies, view), {})


# Each user's rows


class Row(models.Model):
    owner = models.ForeignKey(User, models.CASCADE)
    tenant = models.TextField()
    text = models.TextField()

    class Meta:
        app_label = "project"
        ordering = ["id"]


class RowSerializer(serializers.ModelSerializer):
    class Meta:
        model = Row
        fields = ["id", "text"]


class Rows(generics.ListCreateAPIView):
    serializer_class = RowSerializer

    def scope(self):
        return {"owner": self.request.user, "tenant": self.request.headers.get("X-Tenant", "home")}

    def get_queryset(self):
        return Row.objects.filter(**self.scope())

    def perform_create(self, serializer):
        serializer.save(**self.scope())


# The comments of a helpdesk, which all users share


class Comment(models.Model):
    text = models.TextField()
    author = models.JSONField()

    class Meta:
        app_label = "project"
        ordering = ["-id"]


class AuthorSerializer(serializers.Serializer):
    email = serializers.EmailField()


class CommentSerializer(serializers.Serializer):
    id = serializers.IntegerField(read_only=True)
    text = serializers.CharField()
    author = AuthorSerializer()

    def create(self, validated_data):
        return Comment.objects.create(**validated_data)


class InPairs(pagination.PageNumberPagination):
    page_size = 2


class Comments(generics.ListCreateAPIView):
    queryset = Comment.objects.all()
    serializer_class = CommentSerializer
    pagination_class = InPairs


# What a test can ask for. test/django.ts describes each command.


class Control:
    def __init__(self, port=None):
        self.port = port
        self.log = []
        self.issued = set()
        self.expired = set()
        self.failures = {}
        self.holds = {}
        self.unreleased = []

    def reset(self):
        self.release()
        self.__init__(listen())
        Row.objects.all().delete()
        Row.objects.bulk_create(
            Row(owner=user, tenant=tenant, text=f"{user.username} at {tenant}")
            for user in User.objects.all()
            for tenant in ("home", "work")
        )
        Comment.objects.all().delete()
        Comment.objects.bulk_create(
            Comment(id=id, text=f"c{id}", author={"email": "ann@example.com"}) for id in range(1, 6)
        )
        return self.port

    def requests(self):
        return self.log

    def expire(self):
        self.expired |= self.issued

    def fail(self, path, status):
        self.failures[path] = status

    def hold(self, path):
        self.holds[path] = threading.Event()
        self.unreleased.append(self.holds[path])

    def release(self):
        self.holds.clear()
        while self.unreleased:
            self.unreleased.pop().set()


control = Control()
# Requests run one at a time, so that none straddles a reset.
turn = threading.Lock()


@api_view(["POST"])
@authentication_classes([])
@permission_classes([])
def command(request, name):
    return Response({"result": getattr(control, name)(**request.data)})


def note_access_token(response):
    data = getattr(response, "data", None)
    if response.status_code == 200 and isinstance(data, dict) and "access" in data:
        control.issued.add(AccessToken(data["access"])["jti"])


def obey_test(get_response):
    """Logs each request, and fails it or holds its reply if the test has asked for that."""

    def middleware(request):
        with turn:
            if request.path.startswith("/control/"):
                return get_response(request)
            # The page of an earlier test may have sent this just before it closed.
            if int(request.get_port()) != control.port:
                return JsonResponse({}, status=410)
            hold = control.holds.pop(request.path, None)
            status = control.failures.pop(request.path, None)
            response = JsonResponse({}, status=status) if status else get_response(request)
            note_access_token(response)
            control.log.append(
                {
                    "method": request.method,
                    "path": request.path,
                    "user": getattr(getattr(request, "user", None), "username", None) or None,
                    "status": response.status_code,
                }
            )
        if hold:
            hold.wait()
        return response

    return middleware


urlpatterns = [
    path("token/", jwt.TokenObtainPairView.as_view()),
    path("token/refresh/", jwt.TokenRefreshView.as_view()),
    path("token/blacklist/", jwt.TokenBlacklistView.as_view()),
    path("rows/", Rows.as_view()),
    path("comments/", Comments.as_view()),
    path("comments/<int:pk>/", generics.DestroyAPIView.as_view(queryset=Comment.objects.all())),
    path("cookie/token/", in_cookies(jwt.TokenObtainPairView).as_view()),
    path("cookie/token/refresh/", in_cookies(jwt.TokenRefreshView).as_view()),
    path("cookie/token/blacklist/", in_cookies(jwt.TokenBlacklistView).as_view()),
    path("cookie/rows/", Rows.as_view(authentication_classes=[CookieAuthentication])),
    path("control/<name>/", command),
]


class Server(ThreadedWSGIServer):
    # Two tabs can open more connections at once than the default of 10.
    request_queue_size = 128


class Handler(WSGIRequestHandler):
    # Headers and body are written apart, which would delay each reply by 40 ms.
    disable_nagle_algorithm = True


def listen():
    """Serves on one more port, and gives its number."""
    server = Server(("127.0.0.1", 0), Handler)
    server.set_app(WSGIHandler())
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return server.server_port


def main():
    call_command("migrate", verbosity=0)
    with connection.schema_editor() as editor:
        editor.create_model(Row)
        editor.create_model(Comment)
    for name in ("ann", "bob"):
        User.objects.create_user(name, password="secret")

    print(listen(), flush=True)
    # The input also closes if the tests are killed, so the server never outlives them.
    sys.stdin.read()


if __name__ == "__main__":
    main()
