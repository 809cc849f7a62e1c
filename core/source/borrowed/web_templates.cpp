#include <array>

#include "core/source/borrowed/template_rules.hpp"

namespace twinprint {
namespace {

constexpr std::string_view k_app = "app.js app.jsx app.tsx";
constexpr std::string_view k_entry = "main.js main.jsx main.ts main.tsx index.js index.jsx index.ts index.tsx";
constexpr std::string_view k_page = "page.js page.jsx page.tsx index.js index.jsx index.tsx";

constexpr auto k_web_templates = std::to_array<TemplateRule>({
    {"Vite", k_app, "Vite logo|count is|logos to learn more", 850},
    {"Vite", k_app, "Vite logo|count is|Explore Vite|Join the Vite community", 2500},
    {"Vite", k_entry, "setupCounter(|Vite logo|to learn more", 750},
    {"Vite", k_entry, "setupCounter(|Explore Vite|Join the Vite community", 2200},
    {"Vite", "counter.js counter.ts", "function setupCounter(|count is", 260},
    {"Vite", "my-element.js my-element.ts", "class MyElement extends LitElement|docsHint|Vite logo", 2200},
    {"Vite", "my-element.js my-element.ts", "class MyElement extends LitElement|Join the Vite community", 7200},
    {"Vite", k_entry, "import App from|getElementById(root)|render(", 300},
    {"Vite", k_entry, "import { App } from|getElementById(app)|render(", 200},
    {"Vite", k_entry, "import App from ./App.svelte|getElementById(app)", 200},
    {"Vite", k_entry, "createApp(App)|mount(#app)", 230},
    {"Vite", "vite.config.* vitest.config.*", "defineConfig|from vite", 1500},
    {"Vite", "*env.d.ts", "/// <reference types=", 400},
    {"Svelte", "svelte.config.js", "export default", 1000},
    {"create-vue", "index.js index.ts", "createRouter({|HomeView|route level code-splitting", 550},
    {"create-vue", "counter.js counter.ts", "defineStore(counter|doubleCount", 290},
    {"create-vue", "helloworld.spec.*", "renders properly|Hello Vitest", 330},
    {"create-react-app", k_app, "App-logo|and save to reload|Learn React", 460},
    {"create-react-app", "app.test.*", "renders learn react link", 260},
    {"create-react-app", k_entry, "reportWebVitals()|If you want to start measuring performance", 600},
    {"create-react-app", k_entry, "serviceWorker.unregister()|If you want your app to work offline", 550},
    {"create-react-app", "reportwebvitals.*", "onPerfEntry|web-vitals", 450},
    {"create-react-app", "setuptests.*", "@testing-library/jest-dom", 300},
    {"create-react-app", "serviceworker*.js serviceworker*.ts registerserviceworker.js",
     "isLocalhost|registerValidSW|checkValidServiceWorker", 4500},
    {"Next.js", k_page, "Next.js logo|utm_source=create-next-app|vercel.com", 3700},
    {"Next.js", "layout.js layout.jsx layout.tsx", "function RootLayout(|next/font/", 750},
    {"Next.js", "_app.* _document.*", "export default function|next/", 230},
    {"Next.js", "_app.js _app.jsx", "<Component {...pageProps} />", 150},
    {"Next.js", "hello.js hello.ts", "Next.js API route support|John Doe", 300},
    {"Next.js", "next.config.*", "nextConfig", 1000},
    {"Angular CLI", "main.ts main.server.ts", "@angular/platform-browser|bootstrap", 400},
    {"Angular CLI", "app.config.ts app.config.server.ts", "ApplicationConfig|providers:", 500},
    {"Angular CLI", "app.ts app.component.ts", "selector: app-root|title =|!constructor|!) {", 330},
    {"Angular CLI", "app.module.ts app-module.ts", "BrowserModule|bootstrap: [App", 430},
    {"Angular CLI", "app.routes.ts app-routing*module.ts", "routes: Routes = []", 240},
    {"Angular CLI", "app.spec.ts app.component.spec.ts", "TestBed|should create the app|should render title", 1000},
    {"Angular CLI", "*.spec.ts", "TestBed|it(should create,|expect(component).toBeTruthy()", 650},
    {"Angular CLI", "*.spec.ts", "TestBed|it(should be created,|toBeTruthy()", 450},
    {"Angular CLI", "polyfills.ts", "This file includes polyfills needed by Angular", 3000},
    {"Angular CLI", "test.ts", "This file is required by karma.conf.js", 800},
    {"Angular CLI", "server.ts", "@angular/ssr|Example Express Rest API endpoints", 1800},
    {"Nest", "main.ts", "NestFactory.create(AppModule)", 220},
    {"Nest", "app.controller.ts app.service.ts app.controller.spec.ts", "getHello()|@nestjs/|!@Post", 530},
    {"Nest", "app.module.ts", "imports: []|controllers: [AppController]", 230},
    {"Nest", "app.e2e-spec.ts", "AppController (e2e)|Hello World!", 650},
    {"Express", "www www.js", "function normalizePort(|function onListening(|requires elevated privileges", 1450},
    {"Express", "app.js", "var indexRouter = require(./routes/index)|app.use(/users, usersRouter)", 1000},
    {"Express", "index.js users.js", "express.Router()|/* GET |res.render(index, { title: Express })", 200},
    {"Express", "users.js", "express.Router()|respond with a resource", 200},
    {"Expo", k_app, "to start working on your app|StyleSheet.create(", 450},
    {"Expo", "reset-project.js", "This script is used to reset the project to a blank state", 3500},
    {"Playwright", "example.spec.*", "goto(https://playwright.dev/)|get started", 650},
    {"Playwright", "demo-todo-app.spec.*", "demo.playwright.dev/todomvc|TODO_ITEMS", 14'000},
    {"Playwright", "playwright.config.* playwright-ct.config.*", "@playwright/", 3000},
    {"Cypress", "*.cy.js *.cy.ts *.spec.js", "cy.visit(https://example.cypress.io/commands/", 10'000},
    {"Cypress", "spec.cy.* example.cy.*", "cy.visit(https://example.cypress.io)", 150},
    {"Cypress", "commands.js commands.ts", "This example commands.|This is a parent command", 1150},
    {"Cypress", "e2e.js e2e.ts index.js component.js component.ts", "This example support/|on.cypress.io", 1000},
    {"Cypress", "cypress.config.*", "defineConfig|cypress", 1000},
    {"ESLint", "eslint.config.* .eslintrc.*", "eslint", 2500},
    {"Jest", "jest.config.*", "jest", 7000},
    {"Karma", "karma.conf.js", "config.set({", 2000},
    {"Tailwind CSS", "tailwind.config.*", "content:|theme:", 2500},
    {"PostCSS", "postcss.config.*", "plugins", 400},
    {"Babel", "babel.config.*", "presets", 400},
    {"Metro", "metro.config.js", "getDefaultConfig", 600},
    {"Mock Service Worker", "mockserviceworker.js", "Mock Service Worker|INTEGRITY_CHECKSUM", 10'000},
    {"Istanbul", "sorter.js", "var addSorting =|coverage-summary", 5500},
    {"Istanbul", "block-navigation.js", "var jumpToCode =|missingCoverageClasses", 2500},
    {"coverage.py", "coverage_html*.js", "Coverage.py HTML report browser code", 30'000},
});

}  // namespace

std::span<const TemplateRule> web_templates() { return k_web_templates; }

}  // namespace twinprint
