using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.IdentityModel.Tokens;

namespace Gsc.Gateway.Access;

/// <summary>One set of credentials and roles for gRPC, HTTP and the web page.</summary>
internal static class AccessControl
{
    private const string KeyOrToken = "KeyOrToken";

    public static void AddAccessControl(this IServiceCollection services, AccessOptions access)
    {
        services.AddSingleton(access);
        services.AddSingleton<IAuthorizationMiddlewareResultHandler, AccessRefusal>();

        // AddAuthentication would also set up data protection, which writes keys to the home folder for the sake of cookies.
        services.AddAuthenticationCore(options => options.DefaultScheme = KeyOrToken).AddWebEncoders();
        services.TryAddSingleton(TimeProvider.System);
        var schemes = new AuthenticationBuilder(services)
            .AddScheme<AuthenticationSchemeOptions, ApiKeyHandler>(ApiKeyHandler.SchemeName, configureOptions: null)
            .AddPolicyScheme(KeyOrToken, null, choice => choice.ForwardDefaultSelector = http => SchemeOf(http.Request, access));
        if (access.Jwt is { } jwt)
        {
            services.AddSingleton<IAuthenticationConfigurationProvider, NoConfiguration>();
            schemes.AddJwtBearer(options => Trust(jwt, options));
        }

        var planner = PolicyFor(access, Policies.Planner);
        services.AddAuthorizationBuilder()
            .AddPolicy(Policies.Viewer, PolicyFor(access, Policies.Viewer, Policies.Planner))
            .AddPolicy(Policies.Planner, planner)
            .SetDefaultPolicy(planner)
            .SetFallbackPolicy(planner);
    }

    private static AuthorizationPolicy PolicyFor(AccessOptions access, params string[] roles) =>
        new AuthorizationPolicyBuilder().RequireAssertion(call => access.IsOpen || roles.Any(call.User.IsInRole)).Build();

    // A JWT has dots between its parts, and a key has none.
    private static string SchemeOf(HttpRequest request, AccessOptions access) =>
        access.Jwt is not null && ApiKeyHandler.BearerOf(request)?.Contains('.') == true
            ? JwtBearerDefaults.AuthenticationScheme
            : ApiKeyHandler.SchemeName;

    private static void Trust(JwtOptions jwt, JwtBearerOptions options)
    {
        if (jwt.Keys.Count == 0)
        {
            options.Authority = jwt.Issuer;
            options.RequireHttpsMetadata = !new Uri(jwt.Issuer).IsLoopback;
        }

        options.MapInboundClaims = false;
        options.SaveToken = false;
        options.TokenValidationParameters = new TokenValidationParameters
        {
            ValidIssuer = jwt.Issuer,
            ValidAudience = jwt.Audience,
            IssuerSigningKeys = jwt.Keys,
            NameClaimType = "sub",
            RoleClaimType = jwt.RoleClaim,
            ClockSkew = TimeSpan.FromMinutes(1),
        };
    }

    private sealed class NoConfiguration : IAuthenticationConfigurationProvider
    {
        public IConfiguration AuthenticationConfiguration { get; } = new ConfigurationBuilder().Build();
    }
}
